/**
 * What a LOGOS search needs beyond the machine's own: parallel conjunction, goals that wait, and constructive negation.
 * Compiled code reaches it through the procedures of {@link tlm.dialect.logos.search.Library}.
 */
@NullMarked
package tlm.dialect.logos.search;

import org.jspecify.annotations.NullMarked;
