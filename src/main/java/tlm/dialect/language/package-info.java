/**
 * {@code <Language>}, the typed logic language. Text passes through {@code Lexer}, the parsers, {@code Declarations}
 * and {@code RuleChecker}, and {@code Lowering} hands it to the VM; {@code Search} runs a question and words the
 * answers. The names are the manual's: description, topic, claim, test, index, logo.
 */
@NullMarked
package tlm.dialect.language;

import org.jspecify.annotations.NullMarked;
