/**
 * Words in the user's terms: reading them, giving them small values, and telling their runs.
 * Internal.
 */
@NullMarked
package foa.ra.witness;

import org.jspecify.annotations.NullMarked;
