/** The front ends for predicate automata and threaded C programs. Internal. */
@NullMarked
package foa.pa;

import org.jspecify.annotations.NullMarked;
