/**
 * Carries out one command: reads its files, asks its question and writes its output files.
 * Internal.
 */
@NullMarked
package foa.cli.job;

import org.jspecify.annotations.NullMarked;
