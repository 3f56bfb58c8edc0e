/**
 * First-order alternating automata whose rules come on demand, and their boolean operations.
 * Internal.
 */
@NullMarked
package foa.core.automaton;

import org.jspecify.annotations.NullMarked;
