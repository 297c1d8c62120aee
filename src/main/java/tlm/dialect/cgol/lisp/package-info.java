/** MACLISP: its reader and printer, its special forms, which lower to the machine's expressions, and its functions by topic. */
@NullMarked
package tlm.dialect.cgol.lisp;

import org.jspecify.annotations.NullMarked;
