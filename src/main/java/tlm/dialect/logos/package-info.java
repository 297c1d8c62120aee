/**
 * LOGOS: logic programs with constructive negation and quantifiers. {@code syntax} reads them, {@code Lowering} and {@code
 * Twins} turn them into the machine's clauses, and {@code search} and {@code solver} support those at run time.
 */
@NullMarked
package tlm.dialect.logos;

import org.jspecify.annotations.NullMarked;
