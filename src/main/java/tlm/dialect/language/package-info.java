/**
 * {@code <Language>}, the typed logic language. {@code syntax} reads the text, {@code check} resolves names and checks
 * indexes, and {@code Lowering} hands the result to the VM; {@code LanguageSearch} runs a question and words the
 * answers. Start at {@code Loader}.
 *
 * <p>The names are the manual's: a description is a program, a topic a predicate, a claim a call, a test a goal, an
 * index a type, a logo a type's name, and a port a built-in type such as {@code $name}.
 *
 * <p>A new built-in test needs a keyword in {@code syntax.TokenKind}, a case in {@code syntax.TestParser}, and a goal
 * in {@code Lowering}, with its primitive in {@code IoBuiltins} if it reads or writes. One that takes terms also needs
 * a record in {@code syntax.Test}, and cases in {@code check.RuleChecker} and {@code GoalTemplates}. An arithmetic test
 * is a constant of {@code syntax.Numerics} instead of a record.
 */
@NullMarked
package tlm.dialect.language;

import org.jspecify.annotations.NullMarked;
