/**
 * What guards, updates and functions are compiled to, and the memory that they run on. Internal.
 */
@NullMarked
package foa.ta.code;

import org.jspecify.annotations.NullMarked;
