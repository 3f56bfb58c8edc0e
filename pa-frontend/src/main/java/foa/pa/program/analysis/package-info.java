/**
 * Facts about a program's threads, handles and locks that let its steps be merged soundly.
 * Internal.
 */
@NullMarked
package foa.pa.program.analysis;

import org.jspecify.annotations.NullMarked;
