/** Reads SMT-LIB text: S-expressions one at a time, and terms in a given scope. Internal. */
@NullMarked
package foa.core.smtlib;

import org.jspecify.annotations.NullMarked;
