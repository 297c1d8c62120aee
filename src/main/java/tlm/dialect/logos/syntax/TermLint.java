package tlm.dialect.logos.syntax;

import java.util.List;
import java.util.stream.Stream;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.SmallVariable;
import tlm.term.Atom;
import tlm.term.Int;
import tlm.vm.ir.Pattern;

/** Warns of a term that is allowed, but is seldom what was meant. */
final class TermLint {
    private TermLint() {}

    static void check(Sentence.Rule rule, Diagnostics diagnostics) {
        unevaluatedStep(rule.condition(), rule.head().name(), diagnostics);
        if (rule.variables().count() == 0) {
            smallVariables(rule.head())
                    .filter(name -> rule.condition()
                            .anyMatch(part -> part instanceof Formula.Atomic atom
                                    && smallVariables(atom).anyMatch(name::equals)))
                    .findFirst()
                    .ifPresent(name -> diagnostics.add(SmallVariable.warning(rule.place(), name, "name", "variable")));
        }
    }

    /**
     * Checks the names in a sentence. In a question, {@code x} may well be a real name, so only words such as
     * {@code who} are suspected.
     */
    static void check(Sentence.Question question, Diagnostics diagnostics) {
        if (question.variables().count() == 0 && question.formula() instanceof Formula.Atomic atom) {
            smallVariables(atom)
                    .filter(name ->
                            name.startsWith("wh") && Builtin.named(atom.name()).isEmpty())
                    .findFirst()
                    .ifPresent(name -> diagnostics.add(SmallVariable.warning(atom.place(), name, "name", "variable")));
        }
    }

    private static Stream<String> smallVariables(Formula.Atomic atom) {
        return atom.args().stream()
                .flatMap(arg -> arg instanceof Pattern.Constant constant && constant.value() instanceof Atom name
                        ? Stream.of(name.name())
                        : Stream.empty())
                .filter(SmallVariable::isLikely);
    }

    /** Finds {@code N = M+1}, and {@code N-1} in a recursive call. Other sums may well be meant as terms, as in algebra. */
    private static void unevaluatedStep(Formula formula, String predicate, Diagnostics diagnostics) {
        if (formula instanceof Formula.Relation relation
                && relation.sign() == Formula.Sign.EQUAL
                && relation.left() instanceof Pattern.Variable
                && isStep(relation.right())) {
            diagnostics.add(Diagnostic.warning(
                            relation.place(),
                            "= does no arithmetic, so the variable stands for this sum as it is written")
                    .withNote("to work it out, write := in place of ="));
        } else if (formula instanceof Formula.Atomic call
                && call.name().equals(predicate)
                && call.args().stream().anyMatch(TermLint::isStep)) {
            diagnostics.add(Diagnostic.warning(
                            call.place(), "a call does no arithmetic, so its argument is this sum as it is written")
                    .withNote("work it out first, as in M := N-1, and pass M"));
        }
        formula.parts().forEach(part -> unevaluatedStep(part, predicate, diagnostics));
    }

    private static boolean isStep(Pattern term) {
        return term instanceof Pattern.Compound sum
                && List.of("+", "-").contains(sum.functor().name())
                && sum.args().size() == 2
                && sum.args().get(0) instanceof Pattern.Variable
                && sum.args().get(1) instanceof Pattern.Constant step
                && step.value().equals(Int.of(1));
    }
}
