/** Runs tools as whole processes under limits, and checks their answers. Internal. */
@NullMarked
package foa.bench.harness;

import org.jspecify.annotations.NullMarked;
