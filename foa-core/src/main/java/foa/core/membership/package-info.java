/** Whether an automaton accepts one given word. Internal. */
@NullMarked
package foa.core.membership;

import org.jspecify.annotations.NullMarked;
