/** Equality and order on data values, as bit matrices. Internal. */
@NullMarked
package foa.core.engine.antichain.data;

import org.jspecify.annotations.NullMarked;
