/** Generators of models that scale with one number, each also in its peer's format. Internal. */
@NullMarked
package foa.bench.family;

import org.jspecify.annotations.NullMarked;
