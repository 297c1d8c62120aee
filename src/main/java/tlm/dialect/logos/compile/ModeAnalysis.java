package tlm.dialect.logos.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tlm.dialect.logos.syntax.Builtin;
import tlm.dialect.logos.syntax.Formula;
import tlm.dialect.logos.syntax.FreeVariables;
import tlm.dialect.logos.syntax.Sentence;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.unify.Binder;
import tlm.term.unify.Unifier;
import tlm.vm.Site;
import tlm.vm.ir.Pattern;

/**
 * Predicts whether a formula ends, and which variables it binds, given those that have values. {@link GoalOrder} needs
 * that to avoid calling a recursion before its argument is made. For {@code append(X,Y,Z)}, it predicts that with X and
 * Y known the call ends and binds Z, and that with only Y known it may not end.
 *
 * <p>This is mode analysis by abstract interpretation, over {@link Modes}, with a memoized summary for each predicate
 * and pattern of known arguments. A recursive call first assumes the best, and the assumption only ever weakens, so a
 * fixed point is reached; summaries that rested on a weakened assumption are dropped. A recursion is taken to end if
 * some argument {@linkplain Modes#descends descends} on the way round it.
 *
 * <p>The prediction is only a heuristic. It chooses the order of conjuncts and of answers, and never what the answers
 * are.
 */
final class ModeAnalysis {
    /**
     * How many formulae one request may visit. Past that, everything is taken to end, which keeps the written order.
     */
    private static final int MAX_VISITS = 100_000;

    /** A predicate with more rules is taken for a table, which any known argument indexes. */
    private static final int MAX_COMPARED_RULES = 16;

    private record Call(Definition definition, BitSet known) {}

    /** How a call behaves, and the positions of the arguments that are known after it. */
    private record Summary(Behaviour behaviour, BitSet known) {
        Summary and(Summary other) {
            BitSet common = (BitSet) known.clone();
            common.and(other.known);
            return new Summary(behaviour.and(other.behaviour), common);
        }
    }

    /** A call whose summary is being worked out. Recursive calls use the assumption. */
    private static final class Open {
        final int descentsBefore;
        Summary assumption;
        boolean wasAssumed;

        Open(int descentsBefore, Summary assumption) {
            this.descentsBefore = descentsBefore;
            this.assumption = assumption;
        }
    }

    private final Database database;
    private final Map<Call, Summary> summaries = new HashMap<>();

    private final Map<Call, Open> open = new HashMap<>();

    /** The keys of the summaries, in the order in which they were made. */
    private final List<Call> made = new ArrayList<>();

    private FreeVariables free = new FreeVariables();

    /** How many of the calls on the path to the current one had a descending argument. */
    private int descents;

    private int visits;

    ModeAnalysis(Database database) {
        this.database = database;
    }

    /** True if a question's search appears to be finite. */
    boolean ends(Formula question) {
        begin();
        return run(question, new Modes(new BitSet())).ends();
    }

    /** The order in which to run conjuncts, up to the first that may not end. */
    List<Integer> order(List<Formula> conjuncts, BitSet known, Site site) {
        begin();
        GoalOrder order = new GoalOrder(this, conjuncts, new Modes(known), new Dependencies(database, site));
        order.run();
        return order.chosen();
    }

    private void begin() {
        visits = 0;
        free = new FreeVariables();
    }

    boolean hasGivenUp() {
        return visits > MAX_VISITS;
    }

    boolean isSettled(Formula formula, Modes modes) {
        return modes.areKnown(free.of(formula));
    }

    /** Predicts how the formula behaves, and adds the variables that it binds to the modes. */
    Behaviour run(Formula formula, Modes modes) {
        visits++;
        if (hasGivenUp()) {
            return Behaviour.generator(false);
        } else if (formula instanceof Formula.Atomic atom) {
            return Builtin.of(atom.name(), atom.args().size())
                    .map(builtin -> builtin(builtin, atom.args(), modes))
                    .orElseGet(() -> call(atom, modes));
        } else if (formula instanceof Formula.Relation relation) {
            relate(relation, modes);
            return Behaviour.TEST;
        } else if (formula instanceof Formula.Junction junction) {
            return junction(junction, modes);
        } else if (formula instanceof Formula.Quantified it && !it.isUniversal()) {
            return run(it.body(), modes);
        } else if (formula instanceof Formula.Not not && not.formula() instanceof Formula.Relation relation) {
            compare(relation, modes);
            return Behaviour.TEST;
        }
        return formula.parts().isEmpty() ? Behaviour.TEST : negation(formula, modes);
    }

    /**
     * Predicts how a negation behaves. It binds nothing, and one that contains a recursion is expected to end only if
     * its variables have values.
     */
    private Behaviour negation(Formula formula, Modes modes) {
        Formula scope = formula instanceof Formula.Quantified it ? it.body() : formula;
        Behaviour search = scope instanceof Formula.Implication it
                ? conjunction(List.of(it.condition(), new Formula.Not(it.consequence())), modes.copy())
                : conjunction(formula.parts(), modes.copy());
        boolean isSettled = isSettled(formula, modes);
        return new Behaviour(
                search.ends() && (isSettled || !search.recurses()),
                isSettled ? Behaviour.Choices.NONE : Behaviour.Choices.FAIR,
                search.recurses());
    }

    private static void relate(Formula.Relation relation, Modes modes) {
        Pattern left = relation.left();
        Pattern right = relation.right();
        if (relation.sign() == Formula.Sign.EVALUATES && modes.isKnown(right)) {
            modes.count(left);
        } else if (relation.sign() == Formula.Sign.EQUAL && modes.isKnown(right)) {
            modes.match(left, modes.descends(right));
        } else if (relation.sign() == Formula.Sign.EQUAL && modes.isKnown(left)) {
            modes.match(right, modes.descends(left));
        } else {
            compare(relation, modes);
        }
    }

    private static void compare(Formula.Relation relation, Modes modes) {
        if (modes.areKnown(relation.terms())) {
            modes.noteComparison();
        }
    }

    private Behaviour junction(Formula.Junction junction, Modes modes) {
        if (junction.connective() == Formula.Connective.AND) {
            return conjunction(Conjunctions.conjuncts(junction), modes);
        }
        boolean isSequence = junction.connective() == Formula.Connective.THEN;
        Behaviour behaviour = isSequence
                ? Behaviour.TEST
                : Behaviour.generator(junction.connective().isParallel());
        List<Modes> outcomes = new ArrayList<>();
        for (Formula part : junction.parts()) {
            Modes outcome = isSequence ? modes : modes.copy();
            behaviour = behaviour.and(run(part, outcome));
            outcomes.add(outcome);
        }
        modes.addCommon(outcomes);
        return behaviour;
    }

    private Behaviour conjunction(List<Formula> conjuncts, Modes modes) {
        return new GoalOrder(this, conjuncts, modes, null).run();
    }

    private static Behaviour builtin(Builtin builtin, List<Pattern> args, Modes modes) {
        boolean binds =
                switch (builtin) {
                    case WRITE, ASSERT -> false;
                    case EQUALSDOTDOT -> args.stream().anyMatch(modes::isKnown);
                    default -> true;
                };
        if (binds) {
            args.forEach(arg -> modes.match(arg, true));
        }
        return builtin == Builtin.CALL || builtin == Builtin.DEFINED ? Behaviour.generator(false) : Behaviour.TEST;
    }

    private Behaviour call(Formula.Atomic atom, Modes modes) {
        int descent = atom.args().stream().anyMatch(modes::descends) ? 1 : 0;
        descents += descent;
        BitSet known = modes.positions(atom.args());
        Summary summary = summary(new Call(database.definition(atom), known));
        descents -= descent;
        summary.known().stream().forEach(position -> modes.match(atom.args().get(position), true));
        if (known.cardinality() < atom.args().size()) {
            return summary.behaviour();
        }
        // The call is a test. It may have many proofs, but they are all one answer.
        if (!summary.behaviour().recurses()) {
            modes.noteComparison();
        }
        return summary.behaviour().with(Behaviour.Choices.NONE);
    }

    private Summary summary(Call call) {
        Open outer = open.get(call);
        if (outer != null) {
            outer.wasAssumed = true;
            Behaviour assumed = descents > outer.descentsBefore ? outer.assumption.behaviour() : Behaviour.ENDLESS;
            return new Summary(assumed.and(Behaviour.RECURSION), outer.assumption.known());
        }
        Summary summary = summaries.get(call);
        if (summary == null) {
            summary = fixedPoint(call);
            summaries.put(call, summary);
            made.add(call);
        }
        return summary;
    }

    /**
     * Summarises a call. It first assumes that recursive calls end and bind everything, and weakens that until the
     * rules agree with it.
     */
    private Summary fixedPoint(Call call) {
        Open attempt = new Open(descents, new Summary(Behaviour.RECURSION, every(call)));
        open.put(call, attempt);
        int firstMade = made.size();
        Summary summary = summarise(call);
        while (attempt.wasAssumed && !summary.and(attempt.assumption).equals(attempt.assumption)) {
            attempt.assumption = summary.and(attempt.assumption);
            List<Call> doubtful = made.subList(firstMade, made.size());
            doubtful.forEach(summaries::remove);
            doubtful.clear();
            summary = attempt.assumption.behaviour().ends() ? summarise(call) : attempt.assumption;
        }
        open.remove(call);
        return summary;
    }

    private static BitSet every(Call call) {
        BitSet positions = new BitSet();
        positions.set(0, call.definition().arity);
        return positions;
    }

    private Summary summarise(Call call) {
        Behaviour behaviour = Behaviour.TEST;
        BitSet known = every(call);
        List<Sentence.Rule> unguarded = new ArrayList<>();
        for (Sentence.Rule rule : call.definition().rules) {
            Modes modes = new Modes(new BitSet());
            call.known().stream()
                    .forEach(position -> modes.match(rule.head().args().get(position), false));
            if (rule.condition() != Formula.Truth.TRUE) {
                behaviour = behaviour.and(run(rule.condition(), modes));
            }
            known.and(modes.positions(rule.head().args()));
            if (!modes.hasCompared()) {
                unguarded.add(rule);
            }
        }
        Behaviour selection = exclude(unguarded, call.known())
                ? Behaviour.TEST
                : Behaviour.generator(call.definition().procedure.isFair());
        return new Summary(behaviour.and(selection), known);
    }

    /** True if the known arguments appear to select one of the rules at most. */
    private static boolean exclude(List<Sentence.Rule> rules, BitSet known) {
        if (rules.size() > MAX_COMPARED_RULES) {
            return !known.isEmpty();
        }
        for (int i = 0; i < rules.size(); i++) {
            for (Sentence.Rule earlier : rules.subList(0, i)) {
                if (overlap(rules.get(i), earlier, known)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean overlap(Sentence.Rule one, Sentence.Rule other, BitSet positions) {
        Binder binder = (variable, value) -> {
            variable.value = value;
            return true;
        };
        List<Term> these = Lists.parts(Twins.anyHead(one)).items();
        List<Term> those = Lists.parts(Twins.anyHead(other)).items();
        Unifier unifier = new Unifier(binder, () -> {});
        return positions.stream().allMatch(at -> unifier.unify(these.get(at), those.get(at)));
    }
}
