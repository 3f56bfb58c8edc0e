/** Turns measurements into CSV, Markdown tables and SVG plots. Internal. */
@NullMarked
package foa.bench.report;

import org.jspecify.annotations.NullMarked;
