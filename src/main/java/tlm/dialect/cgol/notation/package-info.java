/**
 * CGOLREAD and CGOLPRINT. The parser is Pratt's: each token has a denotation for when nothing stands on its left (a nud), one
 * for when something does (a led), and a left binding power. They are properties of its symbol, so programs can change them.
 */
@NullMarked
package tlm.dialect.cgol.notation;

import org.jspecify.annotations.NullMarked;
