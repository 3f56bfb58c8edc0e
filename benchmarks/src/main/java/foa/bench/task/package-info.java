/** What is measured: questions with known answers, and the tools that take them. Internal. */
@NullMarked
package foa.bench.task;

import org.jspecify.annotations.NullMarked;
