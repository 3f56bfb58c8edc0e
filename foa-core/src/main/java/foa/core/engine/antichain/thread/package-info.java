/** Cubes over pairwise distinct threads. Internal. */
@NullMarked
package foa.core.engine.antichain.thread;

import org.jspecify.annotations.NullMarked;
