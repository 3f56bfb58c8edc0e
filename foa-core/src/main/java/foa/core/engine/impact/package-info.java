/** Lazy annotation with interpolants, the emptiness procedure of Iosif and Xu. Internal. */
@NullMarked
package foa.core.engine.impact;

import org.jspecify.annotations.NullMarked;
