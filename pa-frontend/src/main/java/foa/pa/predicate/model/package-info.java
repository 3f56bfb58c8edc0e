/**
 * A checked predicate automaton and its direct semantics over a finite set of threads. Internal.
 */
@NullMarked
package foa.pa.predicate.model;

import org.jspecify.annotations.NullMarked;
