/** The front end for UPPAAL networks of timed automata, and its options. Internal. */
@NullMarked
package foa.ta;

import org.jspecify.annotations.NullMarked;
