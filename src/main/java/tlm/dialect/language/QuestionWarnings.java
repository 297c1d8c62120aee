package tlm.dialect.language;

import java.util.regex.Pattern;
import tlm.dialect.language.syntax.TermNode;
import tlm.dialect.language.syntax.Test;
import tlm.session.Console;
import tlm.source.Diagnostic;
import tlm.source.Excerpt;
import tlm.source.SmallVariable;

/** Warns of a word in a question whose capital, or lack of one, is probably a slip. */
final class QuestionWarnings {
    /** A longer description is not searched, since that would slow every question. */
    private static final int MAX_DESCRIPTION = 200_000;

    private QuestionWarnings() {}

    /** Finds the who of {@code @pet(who)}, in a question that has no variables and has had no answer. */
    static void afterNo(Test.Basis question, Console console) {
        question.forEach(test -> test.terms().forEach(term -> {
            if (term instanceof TermNode.Name name && SmallVariable.isLikely(name.functor())) {
                console.report(SmallVariable.warning(name.place(), name.functor(), "<name>", "<variable>"));
            }
        }));
    }

    /** Finds the Rex of {@code @age(Rex,N)}, where a fact has rex in that place. */
    static void ofCapitals(Test.Basis question, String description, Console console) {
        if (question.tests().size() != 1
                || !(question.tests().get(0) instanceof Test.Claim claim)
                || description.length() > MAX_DESCRIPTION) {
            return;
        }
        for (int i = 0; i < claim.args().size(); i++) {
            if (claim.args().get(i) instanceof TermNode.Variable variable
                    && variable.key().length() > 2
                    && description.contains(variable.key())
                    && isInFact(claim, i, variable.key(), description)) {
                console.report(Diagnostic.warning(
                                variable.place(),
                                "a capital makes " + Excerpt.of(variable.spelling())
                                        + " a <variable>, which stands for anything")
                        .withNote("For the <name>, write " + Excerpt.of(variable.key()) + "."));
            }
        }
    }

    private static boolean isInFact(Test.Claim claim, int position, String name, String description) {
        String start = "\\$rule\\s+@" + Pattern.quote(claim.functor()) + "\\((?:[^,()]*+,){" + position + "}\\s*";
        return Pattern.compile(start + Pattern.quote(name) + "\\s*[,)]")
                .matcher(description)
                .find();
    }
}
