/** The ways to decide a front end's problems: by search, from a stored proof, or both. Internal. */
@NullMarked
package foa.core.check;

import org.jspecify.annotations.NullMarked;
