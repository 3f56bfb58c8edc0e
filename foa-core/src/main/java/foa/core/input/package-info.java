/**
 * The one way in which files are read: decoding, limits, XML, parsing and located errors. Internal.
 */
@NullMarked
package foa.core.input;

import org.jspecify.annotations.NullMarked;
