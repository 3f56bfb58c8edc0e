/**
 * Turns register automata into alternating automata: a predicate for a location, over its live
 * registers. Internal.
 */
@NullMarked
package foa.ra.encoding;

import org.jspecify.annotations.NullMarked;
