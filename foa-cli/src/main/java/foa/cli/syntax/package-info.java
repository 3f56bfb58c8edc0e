/**
 * The commands and flags, their help, and the parsing of a command line through picocli. Internal.
 */
@NullMarked
package foa.cli.syntax;

import org.jspecify.annotations.NullMarked;
