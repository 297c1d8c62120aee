package tlm.dialect.language.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tlm.dialect.language.syntax.Numerics;
import tlm.dialect.language.syntax.TermNode;
import tlm.dialect.language.syntax.Test;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.SmallVariable;
import tlm.term.Int;

/** Warns of a test that is allowed, but can hardly do what its writer meant. */
public final class TestWarnings {
    private record Negated(Test.Non test, TermNode.Variable variable) {}

    private TestWarnings() {}

    /** The arguments are those of the rule's head, which may come with values. A question has none. */
    static void add(List<TermNode> arguments, Test.Basis body, Scope scope, Diagnostics diagnostics) {
        if (body.tests().isEmpty()) {
            return;
        }
        body.forEach(test -> increment(test, diagnostics));
        smallVariables(arguments, body, diagnostics);
        Set<String> given = variables(arguments).keySet();
        Set<String> met = new HashSet<>();
        Map<String, Negated> negated = new HashMap<>();
        for (Test test : body.tests()) {
            variablesIn(test).forEach((key, variable) -> {
                if (met.add(key) && test instanceof Test.Non non) {
                    negated.put(key, new Negated(non, variable));
                } else if (negated.containsKey(key) && !(test instanceof Test.Non)) {
                    Negated early = negated.remove(key);
                    if (isAssignment(test) || (test instanceof Test.Claim && !given.contains(key))) {
                        diagnostics.add(earlyNegation(early.variable(), given.contains(key)));
                    } else if (test instanceof Test.Claim && early.test().test() instanceof Test.Claim) {
                        // Only the caller knows if this argument has a value.
                        scope.doubt(early.test(), early.variable());
                    }
                }
            });
        }
    }

    /** Finds the x of {@code @pet(x) $if @cat(x)}, in a rule that has no variables. */
    private static void smallVariables(List<TermNode> arguments, Test.Basis body, Diagnostics diagnostics) {
        List<TermNode> terms = new ArrayList<>();
        body.forEach(test -> terms.addAll(test.terms()));
        for (TermNode argument :
                variables(arguments).isEmpty() && variables(terms).isEmpty() ? arguments : List.<TermNode>of()) {
            if (argument instanceof TermNode.Name name
                    && SmallVariable.isLikely(name.functor())
                    && terms.stream()
                            .anyMatch(term -> term instanceof TermNode.Name other
                                    && other.functor().equals(name.functor()))) {
                diagnostics.add(SmallVariable.warning(name.place(), name.functor(), "<name>", "<variable>"));
                return;
            }
        }
    }

    private static boolean isAssignment(Test test) {
        return test instanceof Test.Equation equation
                && equation.unifies()
                && variables(test.terms()).size() == 1
                && test.terms().stream().anyMatch(TermNode.Variable.class::isInstance);
    }

    public static Diagnostic earlyNegation(TermNode.Variable variable, boolean mayBeGiven) {
        String name = Excerpt.of(variable.spelling());
        return Diagnostic.warning(
                        variable.place(),
                        name + (mayBeGiven ? " may have" : " has") + " no value yet, and $non gives it none")
                .withNote("Put the $non after the <test> that finds " + name + ".");
    }

    /** Finds {@code $add(N,1,N)} and its like. */
    private static void increment(Test test, Diagnostics diagnostics) {
        if (!(test instanceof Test.Numeric numeric) || numeric.args().size() != 3) {
            return;
        }
        List<TermNode> args = numeric.args();
        boolean adds = numeric.numeric() == Numerics.ADD;
        if (args.get(2) instanceof TermNode.Variable result
                && (((adds || numeric.numeric() == Numerics.SUB) && changes(args.get(0), args.get(1), result))
                        || (adds && changes(args.get(1), args.get(0), result)))) {
            String name = Excerpt.of(result.spelling());
            diagnostics.add(Diagnostic.warning(
                            result.place(), "this <test> always fails, because " + name + " cannot change")
                    .withNote("A <variable> keeps its value. Give the result a new one, such as " + name + "1."));
        }
    }

    private static boolean changes(TermNode operand, TermNode step, TermNode.Variable result) {
        return operand instanceof TermNode.Variable variable
                && variable.key().equals(result.key())
                && step instanceof TermNode.Literal literal
                && !literal.value().equals(Int.of(0));
    }

    private static Map<String, TermNode.Variable> variablesIn(Test test) {
        List<TermNode> terms = new ArrayList<>();
        test.forEach(part -> terms.addAll(part.terms()));
        return variables(terms);
    }

    private static Map<String, TermNode.Variable> variables(List<TermNode> terms) {
        Map<String, TermNode.Variable> found = new LinkedHashMap<>();
        for (TermNode term : terms) {
            term.forEachVariable(node -> {
                if (node instanceof TermNode.Variable variable) {
                    found.putIfAbsent(variable.key(), variable);
                }
            });
        }
        return found;
    }
}
