/**
 * A checked program, as control-flow graphs with calls inlined, and its direct interpreter.
 * Internal.
 */
@NullMarked
package foa.pa.program.model;

import org.jspecify.annotations.NullMarked;
