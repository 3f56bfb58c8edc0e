/**
 * Constraints on clock values, and zones of them, as the direct semantics of a network needs them.
 * Internal.
 */
@NullMarked
package foa.ta.clock;

import org.jspecify.annotations.NullMarked;
