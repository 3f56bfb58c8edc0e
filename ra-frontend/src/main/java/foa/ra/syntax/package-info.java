/** Reads RALib XML, DEQ XML and finite-memory automata into the checked model. Internal. */
@NullMarked
package foa.ra.syntax;

import org.jspecify.annotations.NullMarked;
