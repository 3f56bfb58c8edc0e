/**
 * Turns a program with few threads and no inputs into the automaton of its concrete states.
 * Internal.
 */
@NullMarked
package foa.pa.program.concrete;

import org.jspecify.annotations.NullMarked;
