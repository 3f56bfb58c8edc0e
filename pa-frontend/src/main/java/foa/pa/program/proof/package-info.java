/**
 * Proof spaces: assertions, Hoare triples, their automaton, and the loop that refines it. Internal.
 */
@NullMarked
package foa.pa.program.proof;

import org.jspecify.annotations.NullMarked;
