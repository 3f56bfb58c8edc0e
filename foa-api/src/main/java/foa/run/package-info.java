/**
 * What the command line and the library share: the choice of a front end, equivalence, and
 * supervised runs. Internal.
 */
@NullMarked
package foa.run;

import org.jspecify.annotations.NullMarked;
