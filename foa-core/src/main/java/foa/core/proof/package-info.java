/**
 * Proofs of emptiness as SMT-LIB scripts, and a checker that shares no code with the engines.
 * Internal.
 */
@NullMarked
package foa.core.proof;

import org.jspecify.annotations.NullMarked;
