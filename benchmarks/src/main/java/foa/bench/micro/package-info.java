/** JMH benchmarks of the antichain engine's inner operations. Internal. */
@NullMarked
package foa.bench.micro;

import org.jspecify.annotations.NullMarked;
