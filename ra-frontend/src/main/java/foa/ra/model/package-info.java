/**
 * The checked register automaton that every format is read into, and its direct semantics.
 * Internal.
 */
@NullMarked
package foa.ra.model;

import org.jspecify.annotations.NullMarked;
