package tlm.dialect.logos.compile;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.syntax.Formula;
import tlm.dialect.logos.syntax.FormulaPrinter;
import tlm.dialect.logos.syntax.FreeVariables;
import tlm.dialect.logos.syntax.Sentence;
import tlm.dialect.logos.syntax.TermPrinter;
import tlm.dialect.logos.syntax.Variables;
import tlm.session.inspect.TermSyntax;
import tlm.source.Place;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.debug.ControlProbes;
import tlm.vm.debug.GoalTemplate;
import tlm.vm.debug.Probes;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;

/** Puts probes around the formulae of one sentence, with the templates that word them. Without probes it changes no goal. */
public final class GoalTemplates {
    public static final TermSyntax SPEECH = new TermSyntax() {
        @Override
        public String term(Term term, Function<Var, String> names) {
            return printer(names).print(term);
        }

        @Override
        public String unknown(int count) {
            return "V" + (count + 1);
        }
    };

    /** The character on each side of a variable's number in a printed formula. It is Ctrl-Z, which no source can contain. */
    private static final String HOLE = "\u001A";

    private final boolean needProbes;
    private final Variables variables;
    private final FreeVariables free = new FreeVariables();

    GoalTemplates(boolean needProbes, Variables variables) {
        this.needProbes = needProbes;
        this.variables = variables;
    }

    private static TermPrinter printer(Function<Var, String> names) {
        return new TermPrinter(names, TermPrinter.Quoting.FOR_PEOPLE, () -> {});
    }

    Goal rule(Sentence.Rule rule, Goal body) {
        return Probes.rule(rule.place(), rule.head().args(), body, named(variables.free().stream()));
    }

    Goal question(Goal goal) {
        return needProbes ? ControlProbes.naming(named(variables.free().stream()), goal) : goal;
    }

    private Map<String, Pattern> named(Stream<Integer> ids) {
        Map<String, Pattern> named = new LinkedHashMap<>();
        ids.filter(id -> id < variables.count()).forEach(id -> named.put(variables.name(id), new Pattern.Variable(id)));
        named.remove(Variables.ANONYMOUS);
        return named;
    }

    /** Probes the goal of a formula, or that of its negation if {@code holds} is false. */
    Goal around(Goal goal, Formula formula, boolean holds, GoalTemplate.Sort sort) {
        Place place = needProbes ? placeOf(formula) : null;
        return place == null
                ? goal
                : naming(formula, Probes.around(goal, write(formula, holds, new GoalTemplate(place, sort))));
    }

    /**
     * Adds the names of a formula's variables for the inspector. Each formula needs its own, since a quantifier's
     * variables are not the rule's.
     */
    private Goal naming(Formula formula, Goal goal) {
        return ControlProbes.naming(named(free.of(formula).stream().boxed()), goal);
    }

    /** Probes the goal that keeps a fact from matching some arguments. */
    Goal excluding(Goal goal, Sentence.Rule fact, List<Pattern> args) {
        if (!needProbes) {
            return goal;
        }
        GoalTemplate out = new GoalTemplate(fact.place(), GoalTemplate.Sort.NOT_BY_FACT);
        List<Var> own = placeholders(fact.variables());
        String head = FormulaPrinter.print(
                fact.head(), null, printer(each -> fact.variables().name((int) each.birth)), own);
        return Probes.around(goal, application(fact.head().name(), args, out).text(" /= " + head));
    }

    /** Reports each proof of the goal inside a negation or a quantifier, with the values of these variables. */
    Goal instances(Goal goal, List<Integer> ids) {
        return needProbes ? ControlProbes.instances(goal, named(ids.stream())) : goal;
    }

    Goal choice(Formula formula, Goal goal) {
        Place place = needProbes ? placeOf(formula) : null;
        return place == null
                ? goal
                : naming(
                        formula,
                        ControlProbes.choice(
                                write(formula, true, new GoalTemplate(place, GoalTemplate.Sort.BUILT_IN)), goal));
    }

    Goal alternative(int position, int count, Goal goal) {
        return needProbes ? ControlProbes.alternative(position, count, goal) : goal;
    }

    /** Returns the place of the first atom or relation in a formula; null if it has only truth values. */
    private static @Nullable Place placeOf(Formula formula) {
        if (formula instanceof Formula.Atomic atom) {
            return atom.place();
        } else if (formula instanceof Formula.Relation relation) {
            return relation.place();
        } else if (formula instanceof Formula.Is is) {
            return is.place();
        }
        return formula.parts().stream()
                .map(GoalTemplates::placeOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private GoalTemplate write(Formula formula, boolean holds, GoalTemplate out) {
        if (formula instanceof Formula.Atomic atom) {
            return application((holds ? "" : "~") + atom.name(), atom.args(), out);
        } else if (formula instanceof Formula.Relation relation) {
            out.text(holds ? "" : "~(").term(relation.left()).text(" " + relation.sign().spelling + " ");
            return out.term(relation.right()).text(holds ? "" : ")");
        }
        BitSet holes = free.of(formula);
        TermPrinter terms = printer(
                each -> holes.get((int) each.birth) ? HOLE + each.birth + HOLE : variables.name((int) each.birth));
        String[] pieces = FormulaPrinter.print(
                        holds ? formula : new Formula.Not(formula), null, terms, placeholders(variables))
                .split(HOLE, -1);
        out.text(pieces[0]);
        for (int i = 1; i < pieces.length; i += 2) {
            out.term(new Pattern.Variable(Integer.parseInt(pieces[i]))).text(pieces[i + 1]);
        }
        return out;
    }

    /** Makes a variable for each of a sentence's, whose birth is its number. */
    private static List<Var> placeholders(Variables variables) {
        return IntStream.range(0, variables.count()).mapToObj(Var::new).toList();
    }

    private static GoalTemplate application(String name, List<Pattern> args, GoalTemplate out) {
        return out.text(name + (args.isEmpty() ? "" : "("))
                .each(args, ",", out::term)
                .text(args.isEmpty() ? "" : ")");
    }
}
