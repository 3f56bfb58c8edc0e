/**
 * The type checker, which also instantiates templates and compiles their labels, each once.
 * Internal.
 */
@NullMarked
package foa.ta.compile;

import org.jspecify.annotations.NullMarked;
