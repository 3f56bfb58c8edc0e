/** Shows predicate automata and their words to users. Internal. */
@NullMarked
package foa.pa.predicate.view;

import org.jspecify.annotations.NullMarked;
