/** Emptiness by Horn clauses, for automata whose predicates hold one tuple at a time. Internal. */
@NullMarked
package foa.core.engine.horn;

import org.jspecify.annotations.NullMarked;
