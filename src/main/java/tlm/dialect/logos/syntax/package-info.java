/** The text of LOGOS: its tokens, its sentences as trees, and terms and formulae as text again. */
@NullMarked
package tlm.dialect.logos.syntax;

import org.jspecify.annotations.NullMarked;
