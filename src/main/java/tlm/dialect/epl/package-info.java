/**
 * EPL: propositional logic whose interpreter is a file of EPL rules. This package reads rules and compiles them; what the
 * connectives mean in a formula is said only in {@code samples/rules.epl} and {@code samples/delay.epl}.
 */
@NullMarked
package tlm.dialect.epl;

import org.jspecify.annotations.NullMarked;
