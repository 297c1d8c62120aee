/** Finds what a faulty sentence was meant to be, by named rules over its tokens. Each language brings its own rules. */
@NullMarked
package tlm.source.slips;

import org.jspecify.annotations.NullMarked;
