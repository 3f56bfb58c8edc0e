/**
 * The entry point, and the flow from a command line to printed answers and an exit status.
 * Internal.
 */
@NullMarked
package foa.cli;

import org.jspecify.annotations.NullMarked;
