/**
 * Facts about a model that need no search: overlapping guards, the flow of types, and warnings.
 * Internal.
 */
@NullMarked
package foa.ra.analysis;

import org.jspecify.annotations.NullMarked;
