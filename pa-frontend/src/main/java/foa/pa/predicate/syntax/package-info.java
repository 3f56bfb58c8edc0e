/** Reads and writes the {@code .pa} format. Internal. */
@NullMarked
package foa.pa.predicate.syntax;

import org.jspecify.annotations.NullMarked;
