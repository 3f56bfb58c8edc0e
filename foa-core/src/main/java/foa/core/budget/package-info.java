/** Time limits, cancellation and progress, shared by every phase of a check. Internal. */
@NullMarked
package foa.core.budget;

import org.jspecify.annotations.NullMarked;
