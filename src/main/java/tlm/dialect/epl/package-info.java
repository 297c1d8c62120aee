/**
 * EPL: propositional logic whose interpreter is a file of EPL rules. {@code Parser} reads rules and formulas,
 * {@code RuleSet} compiles the rules, and {@code EplSearch} puts a formula to them; start at {@code EplSession}.
 *
 * <p>What the connectives mean in a formula is said only in {@code samples/rules.epl} and {@code samples/delay.epl}, so
 * a change of the logic belongs there. A new operator also needs a constant of {@code Sign}, its word in {@code Lexer}
 * and a level in {@code Parser}. A built-in for premises, like {@code primitive}, is a case in {@code RuleSet.premise}.
 */
@NullMarked
package tlm.dialect.epl;

import org.jspecify.annotations.NullMarked;
