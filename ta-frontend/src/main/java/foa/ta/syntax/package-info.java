/** UPPAAL's XML, XTA and query files as syntax trees, with no name resolved yet. Internal. */
@NullMarked
package foa.ta.syntax;

import org.jspecify.annotations.NullMarked;
