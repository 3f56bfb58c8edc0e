/** Difference-bound matrices over time stamps, with extrapolation. Internal. */
@NullMarked
package foa.core.engine.antichain.zone;

import org.jspecify.annotations.NullMarked;
