/**
 * Immutable, shared formulas over Bool, Int and Real, with exact numbers and quantifiers. Internal.
 */
@NullMarked
package foa.core.formula;

import org.jspecify.annotations.NullMarked;
