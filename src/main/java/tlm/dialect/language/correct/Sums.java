package tlm.dialect.language.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tlm.source.slips.Lexeme.Kind;
import tlm.source.slips.Phrase;

/** Turns the infix arithmetic of one test into a series of numerics, with a new variable for each intermediate result. */
final class Sums {
    /** The operators, from the loosest. */
    private static final List<List<String>> LEVELS =
            List.of(List.of("+", "-"), List.of("*", "/", "//", "div", "mod", "rem", "%"));

    private final Surroundings surroundings;
    private final List<String> tests = new ArrayList<>();

    Sums(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** A sign between names, as in {@code a-b}, is no arithmetic. */
    static boolean isSum(Phrase expression) {
        Phrase bare = expression.unbracketed();
        boolean hasName =
                bare.tokens().stream().anyMatch(token -> token.kind() == Kind.WORD && !token.is("div", "mod", "rem"));
        return !hasName
                && (lastOperator(bare) > 0
                        || (bare.matches("- #operand") && !bare.from(1).is(Kind.NUMBER)));
    }

    /** Returns the position of the operator that is applied last, or 0. A sign that follows another is not an operator. */
    private static int lastOperator(Phrase expression) {
        List<Phrase> terms = expression.terms();
        for (List<String> level : LEVELS) {
            int position = expression.size();
            for (int i = terms.size() - 1; i > 0; i--) {
                position -= terms.get(i).size();
                if (i < terms.size() - 1
                        && level.contains(terms.get(i).text())
                        && !terms.get(i - 1).is(Kind.SIGN)) {
                    return position;
                }
            }
        }
        return 0;
    }

    /** Returns a test, after the numerics that its operands have needed. */
    String then(String test) {
        return Stream.concat(tests.stream(), Stream.of(test)).collect(Collectors.joining(", "));
    }

    /** Returns a variable or a number that has the value of an expression. */
    String operand(Phrase expression) {
        if (!isSum(expression)) {
            return expression.unbracketed().text();
        }
        String result = surroundings.freshVariable("N");
        String last = numeric(expression, result);
        tests.add(last);
        return result;
    }

    /** Returns the numeric that gives a target the value of an expression, which must be a {@linkplain #isSum sum}. */
    String numeric(Phrase expression, String target) {
        Phrase bare = expression.unbracketed();
        int at = lastOperator(bare);
        if (at == 0) {
            return "$neg(" + operand(bare.from(1)) + "," + target + ")";
        }
        String operands = operand(bare.part(0, at)) + "," + operand(bare.from(at + 1)) + ",";
        return switch (bare.tokens().get(at).text()) {
            case "+" -> "$add(" + operands + target + ")";
            case "-" -> "$sub(" + operands + target + ")";
            case "*" -> "$mul(" + operands + target + ")";
            case "mod", "rem", "%" -> "$div(" + operands + surroundings.freshVariable("_Quotient") + "," + target + ")";
            default -> "$div(" + operands + target + "," + surroundings.freshVariable("_Remainder") + ")";
        };
    }
}
