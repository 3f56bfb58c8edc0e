/**
 * The files of first-order alternating automata, {@code .foada} and {@code .ada}, and DOT.
 * Internal.
 */
@NullMarked
package foa.core.format;

import org.jspecify.annotations.NullMarked;
