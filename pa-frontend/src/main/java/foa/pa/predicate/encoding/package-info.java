/** Turns predicate automata into the core's automata over threads, and its words back. Internal. */
@NullMarked
package foa.pa.predicate.encoding;

import org.jspecify.annotations.NullMarked;
