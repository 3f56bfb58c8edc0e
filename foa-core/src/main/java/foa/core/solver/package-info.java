/** The SMT solvers, behind foa's own terms. No other package touches JavaSMT or Z3. Internal. */
@NullMarked
package foa.core.solver;

import org.jspecify.annotations.NullMarked;
