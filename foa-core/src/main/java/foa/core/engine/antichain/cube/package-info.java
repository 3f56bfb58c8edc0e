/**
 * Symbolic cubes: their successors, their index, and what a constraint domain must offer. Internal.
 */
@NullMarked
package foa.core.engine.antichain.cube;

import org.jspecify.annotations.NullMarked;
