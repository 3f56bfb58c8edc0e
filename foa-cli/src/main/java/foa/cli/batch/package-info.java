/**
 * Runs a list of checks in one JVM and compares their verdicts with the expected ones. Internal.
 */
@NullMarked
package foa.cli.batch;

import org.jspecify.annotations.NullMarked;
