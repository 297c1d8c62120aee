/** The data that every language computes with: terms, their names, and unbounded numbers. */
@NullMarked
package tlm.term;

import org.jspecify.annotations.NullMarked;
