package tlm.dialect.logos.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.search.Library;
import tlm.dialect.logos.search.LogosRuntime;
import tlm.dialect.logos.syntax.Formula;
import tlm.term.Term;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.program.Procedure;

/**
 * Lowers the parallel conjunctions of one sentence. Lookahead alone is complete, but exponential on a recursion that is
 * called before its argument is made. So where the order may matter, a conjunction looks at which of its variables have
 * values when it is called, and runs a version in the {@link GoalOrder} for them. Each version is compiled on first
 * use. Whatever the order, the sides run as coroutines, so a wrong prediction costs only time.
 */
final class Conjunctions {
    /**
     * A conjunct.
     *
     * @param ready a test that the goal will end at once, and so needs no coroutine; null if that is never known
     */
    record Side(Goal goal, BitSet variables, @Nullable Goal ready) {}

    private final Database database;
    private final Lowering lowering;

    Conjunctions(Database database, Lowering lowering) {
        this.database = database;
        this.lowering = lowering;
    }

    /**
     * Flattens nested parallel conjunctions. Each quantifier has variables of its own, so {@code exist} can be dropped.
     */
    static List<Formula> conjuncts(Formula formula) {
        List<Formula> found = new ArrayList<>();
        collect(formula, found);
        return found;
    }

    private static void collect(Formula formula, List<Formula> found) {
        if (formula instanceof Formula.Junction it && it.connective() == Formula.Connective.AND) {
            it.parts().forEach(part -> collect(part, found));
        } else if (formula instanceof Formula.Quantified it && !it.isUniversal()) {
            collect(it.body(), found);
        } else {
            found.add(formula);
        }
    }

    /**
     * A goal that runs the sides in the order that suits each call. The formulae are the sides' sources, one for each.
     */
    Goal inAnyOrder(List<Formula> formulae, List<Side> sides) {
        Goal written = inOrder(sides);
        if (formulae.stream().limit(Math.max(0, sides.size() - 1)).allMatch(Formula.Relation.class::isInstance)) {
            // Arithmetic delays itself until it has values, so the order needs no choosing.
            return written;
        }
        Goal.Call call = (Goal.Call) written;
        Procedure chooser =
                database.program.helper(call.procedure().name(), call.args().size());
        database.library.procedure(
                chooser, "order " + call.procedure(), new Versions(formulae, sides, call), call.procedure());
        return new Goal.Call(chooser, call.args());
    }

    /** A goal that runs the sides in this order. For two or more, it is a call that passes all their variables. */
    Goal inOrder(List<Side> sides) {
        if (sides.isEmpty()) {
            return Goal.SUCCEED;
        }
        Side rest = sides.get(sides.size() - 1);
        for (int i = sides.size() - 2; i >= 0; i--) {
            Side left = sides.get(i);
            Goal.Call right = asCall(rest);
            Goal both = database.library.both(asCall(left), right, lowering::newVariable);
            Goal ready = left.ready();
            Goal body = ready == null ? both : new Goal.IfElse(ready, new Goal.All(List.of(left.goal(), right)), both);
            BitSet variables = variablesOf(List.of(left, rest));
            rest = new Side(lowering.helper(variables, List.of(body)), variables, null);
        }
        return rest.goal();
    }

    private Goal.Call asCall(Side side) {
        return side.goal() instanceof Goal.Call call ? call : lowering.helper(side.variables(), List.of(side.goal()));
    }

    private static BitSet variablesOf(List<Side> sides) {
        BitSet variables = new BitSet();
        sides.forEach(side -> variables.or(side.variables()));
        return variables;
    }

    /** The compiled orders of one conjunction, by the arguments that have values. */
    private final class Versions implements Library.Body {
        private final List<Formula> formulae;
        private final List<Side> sides;
        private final Goal.Call written;
        private final Map<Long, Procedure> byMode = new HashMap<>();

        /**
         * The analysis that chose the versions; null before the first call. The database replaces it when the rules
         * change.
         */
        private @Nullable ModeAnalysis chooser;

        Versions(List<Formula> formulae, List<Side> sides, Goal.Call written) {
            this.formulae = formulae;
            this.sides = sides;
            this.written = written;
        }

        @Override
        public boolean run(Machine machine, Procedure self, Term[] args) {
            if (chooser != database.modes()) {
                chooser = database.modes();
                byMode.clear();
            }
            long unknown = 0;
            for (int i = 0; i < Math.min(args.length, Long.SIZE); i++) {
                unknown |= Modes.isKnown(args[i]) ? 0 : 1L << i;
            }
            LogosRuntime.of(machine).call(byMode.computeIfAbsent(unknown, this::version), args);
            return true;
        }

        /** Compiles one version. The bits of {@code unknown} are the positions of the arguments without values. */
        private Procedure version(long unknown) {
            BitSet known = variablesOf(sides);
            BitSet.valueOf(new long[] {unknown}).stream()
                    .forEach(position ->
                            known.clear(((Pattern.Variable) written.args().get(position)).id()));
            List<Integer> order = database.modes().order(formulae, known, lowering.site);
            List<Integer> all = IntStream.range(0, sides.size()).boxed().toList();
            if (order.equals(all)) {
                return written.procedure();
            }
            List<Side> ordered = pick(sides, order);
            List<Integer> rest =
                    all.stream().filter(each -> !order.contains(each)).toList();
            if (!rest.isEmpty()) {
                // The sides after one that may not end are ordered later, when they begin, since more is known by
                // then.
                List<Side> later = pick(sides, rest);
                ordered.add(new Side(inAnyOrder(pick(formulae, rest), later), variablesOf(later), null));
            }
            return ((Goal.Call) inOrder(ordered)).procedure();
        }

        private static <T> List<T> pick(List<T> items, List<Integer> positions) {
            return positions.stream().map(items::get).collect(Collectors.toCollection(ArrayList::new));
        }
    }
}
