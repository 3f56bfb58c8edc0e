/** Answers and words as text and as JSON, and progress on a terminal. Internal. */
@NullMarked
package foa.cli.text;

import org.jspecify.annotations.NullMarked;
