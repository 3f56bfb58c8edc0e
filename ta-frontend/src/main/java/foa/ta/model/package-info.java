/** A checked network, and the steps that it can take from each discrete state. Internal. */
@NullMarked
package foa.ta.model;

import org.jspecify.annotations.NullMarked;
