/**
 * A network as a first-order alternating automaton over real time, built as far as it is explored.
 * Internal.
 */
@NullMarked
package foa.ta.encoding;

import org.jspecify.annotations.NullMarked;
