/** Shows programs and their failing runs to users. Internal. */
@NullMarked
package foa.pa.program.view;

import org.jspecify.annotations.NullMarked;
