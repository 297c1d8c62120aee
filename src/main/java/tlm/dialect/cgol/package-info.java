/** CGOL: Pratt's algebraic notation, in {@code notation}, over the MACLISP in {@code lisp}. This package is the top level. */
@NullMarked
package tlm.dialect.cgol;

import org.jspecify.annotations.NullMarked;
