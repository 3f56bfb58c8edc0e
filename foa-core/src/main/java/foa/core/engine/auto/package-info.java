/** The engines by name, and the default one, which picks among the others. Internal. */
@NullMarked
package foa.core.engine.auto;

import org.jspecify.annotations.NullMarked;
