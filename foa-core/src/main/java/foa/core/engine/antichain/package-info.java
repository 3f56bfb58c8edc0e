/** The antichain engine: a forward search over symbolic cubes with covering. Internal. */
@NullMarked
package foa.core.engine.antichain;

import org.jspecify.annotations.NullMarked;
