/** Follows a search through its probes, for any language that has them: it keeps proofs, failures, and the moments of stepping. */
@NullMarked
package tlm.session.inspect;

import org.jspecify.annotations.NullMarked;
