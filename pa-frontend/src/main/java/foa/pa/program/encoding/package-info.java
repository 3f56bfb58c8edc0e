/**
 * Turns a program into letters with guarded updates, and into the automaton of its failing runs.
 * Internal.
 */
@NullMarked
package foa.pa.program.encoding;

import org.jspecify.annotations.NullMarked;
