/** The command that generates models, times tools on them, and reports the figures. Internal. */
@NullMarked
package foa.bench;

import org.jspecify.annotations.NullMarked;
