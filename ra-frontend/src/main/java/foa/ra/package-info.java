/** The front end for register automata: its options, its questions and their answers. Internal. */
@NullMarked
package foa.ra;

import org.jspecify.annotations.NullMarked;
