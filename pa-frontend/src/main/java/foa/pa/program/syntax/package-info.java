/**
 * Turns the text of a C file into a parse tree: directives, macros and the names of types.
 * Internal.
 */
@NullMarked
package foa.pa.program.syntax;

import org.jspecify.annotations.NullMarked;
