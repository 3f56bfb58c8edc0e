/**
 * The HTML report: one page that needs nothing else, with each run drawn as inline SVG. Internal.
 */
@NullMarked
package foa.cli.report;

import org.jspecify.annotations.NullMarked;
