/** The interface of the emptiness engines, their results and their evidence. Internal. */
@NullMarked
package foa.core.engine;

import org.jspecify.annotations.NullMarked;
