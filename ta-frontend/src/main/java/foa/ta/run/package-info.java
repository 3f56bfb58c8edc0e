/**
 * Runs of a network along a given word: the replay of counterexamples, membership, and traces.
 * Internal.
 */
@NullMarked
package foa.ta.run;

import org.jspecify.annotations.NullMarked;
