/**
 * LOGOS: logic programs with constructive negation and quantifiers. {@code syntax} reads them, {@code compile} turns
 * them into the VM's clauses, {@code search} and {@code solver} support those at run time, and {@code print} words the
 * answers. This package holds the session and its commands; start at {@code Commands} and {@code LogosSearch}.
 *
 * <p>A new built-in predicate is a constant of {@code syntax.Builtin}, with its help, and a {@code define} in {@code
 * compile.Builtins}; its body goes in {@code compile.IoBuiltins} if it reads or writes. A new command is a constant of
 * {@code syntax.CommandWord}, and a case in {@code Commands}.
 */
@NullMarked
package tlm.dialect.logos;

import org.jspecify.annotations.NullMarked;
