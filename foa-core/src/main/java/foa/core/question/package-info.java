/**
 * What a front end implements, how it asks the core, and the answers that it gives back. Internal.
 */
@NullMarked
package foa.core.question;

import org.jspecify.annotations.NullMarked;
