/**
 * Checks a C parse tree and turns it into control-flow graphs, refusing by name what has no model.
 * Internal.
 */
@NullMarked
package foa.pa.program.lowering;

import org.jspecify.annotations.NullMarked;
