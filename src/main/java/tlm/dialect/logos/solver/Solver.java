package tlm.dialect.logos.solver;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.term.Var;
import tlm.term.unify.Binder;
import tlm.term.unify.Copier;
import tlm.vm.engine.Machine;
import tlm.vm.trail.BacktrackState;

/**
 * The constraint store of one search. Negation needs answers such as "X is anything but a", so this keeps disequations,
 * and checks each binding against them. It also makes the occurs check, so terms stay finite.
 *
 * <p>The technique is that of Prolog's {@code dif/2}, with attributed variables and universally quantified ones. A
 * trial unification finds the bindings that would make the two sides equal, and the disequation watches only the first
 * variable that it would bind. So {@code f(X,Y) /= f(a,b)} watches X. Binding X to c satisfies it for good; binding X
 * to a replaces it with {@code Y /= b}.
 *
 * <p>Every stored disequation can still be satisfied, and so they all can together. Each change is trailed, so
 * backtracking undoes all that the solver does.
 */
public final class Solver implements Binder {
    /**
     * Whether two terms are equal, or else the case to split on next: that a variable has a given principal functor.
     */
    public sealed interface Comparison {
        enum Known implements Comparison {
            EQUAL,
            DIFFERENT
        }

        record Depends(Var variable, Term outside) implements Comparison {}
    }

    private final Machine machine;
    private final BacktrackState backtracking;
    private final VariableWalk walk;
    private final TrialUnifier trial;
    private final Copier copier;
    private final IntSupplier level;

    /**
     * {@code level} gives the depth of nested negations. Each constraint remembers it, so that an inner search can tell
     * which constraints it has made.
     */
    public Solver(Machine machine, IntSupplier level) {
        this.machine = machine;
        this.level = level;
        backtracking = machine.backtracking();
        walk = new VariableWalk(machine);
        trial = new TrialUnifier(machine, walk);
        copier = new Copier(machine::checkLimits);
    }

    @Override
    public boolean bind(Var variable, Term value) {
        if (walk.occurs(variable, value, true)) {
            return false;
        }
        backtracking.set(variable, value);
        return !(variable instanceof AttributedVar attributed) || wake(attributed, value);
    }

    private static boolean wake(AttributedVar variable, Term value) {
        for (Watcher watcher : variable.watchersOf(value)) {
            if (!watcher.wake(variable)) {
                return false;
            }
        }
        return true;
    }

    /** The number of terms copied so far, as a measure of the work done. */
    public long work() {
        return copier.made();
    }

    public void watch(Var variable, Watcher watcher) {
        AttributedVar.watch(backtracking, variable, variable, watcher);
    }

    /** Keeps two terms different from now on. False if they are equal. */
    public boolean forbid(Term left, Term right) {
        Term a = left.deref();
        Term b = right.deref();
        if (!(a instanceof Var || a.isCompound() || b instanceof Var)) {
            return !a.equals(b);
        }
        noteGroundParts(a);
        return forbid(new Disequation(a, b), level.getAsInt());
    }

    /**
     * Marks the ground subterms. A trial unification cannot do so, and would walk a long list again for each of its
     * cells.
     */
    private void noteGroundParts(Term term) {
        walk.anyMatch(term, unused -> false, true);
    }

    /**
     * Adds a disequation. The terms become equal only if every binding of their unifier is made, so it watches just the
     * first.
     */
    private boolean forbid(Disequation constraint, int madeAt) {
        TrialUnifier.Solution solution = trial.solve(constraint.left(), constraint.right());
        if (solution == null || solution.variable() == null) {
            return solution == null;
        }
        Constraint watcher = new Constraint(solution.denial(), madeAt);
        watcher.first = watchFor(solution.variable(), solution.value(), watcher);
        watcher.second = solution.value() instanceof Var other ? watchFor(other, other, watcher) : watcher.first;
        return true;
    }

    private Term watchFor(Var variable, Term value, Watcher watcher) {
        AttributedVar.watch(backtracking, variable, value, watcher);
        return variable.deref();
    }

    public Comparison compare(Term left, Term right) {
        noteGroundParts(left);
        TrialUnifier.Solution solution = trial.solve(left, right);
        if (solution == null || solution.variable() == null) {
            return solution == null ? Comparison.Known.DIFFERENT : Comparison.Known.EQUAL;
        }
        return new Comparison.Depends(solution.variable(), Universals.like(solution.value()));
    }

    /** Unifies two terms, with new variables in place of their universal ones. */
    public boolean assume(Term left, Term right) {
        Term pair = copier.copy(new Cons(left, right), renaming(new HashMap<>()));
        return machine.unify(((Cons) pair).head, ((Cons) pair).tail);
    }

    private UnaryOperator<Var> renaming(Map<Var, Var> renamed) {
        return each ->
                Universals.includes(each) ? renamed.computeIfAbsent(each, unused -> backtracking.newVar()) : each;
    }

    /** Copies the region, with new variables for the universal ones in its values. The others stay universal. */
    public ValueRegion instance(ValueRegion region) {
        Map<Var, Var> renamed = new HashMap<>();
        Term values = copier.copy(region.values(), renaming(renamed));
        return new ValueRegion(values, copies(region.constraints(), each -> renamed.getOrDefault(each, each)));
    }

    private List<Disequation> copies(List<Disequation> constraints, UnaryOperator<Var> renaming) {
        return constraints.stream()
                .map(each -> new Disequation(copier.copy(each.left(), renaming), copier.copy(each.right(), renaming)))
                .toList();
    }

    /** Confines a list of terms to a region. False if they cannot be in it. */
    public boolean confine(Term terms, ValueRegion region) {
        ValueRegion instance = instance(region);
        return machine.unify(terms, instance.values())
                && instance.constraints().stream().allMatch(each -> forbid(each.left(), each.right()));
    }

    /** True if a list of terms is in a region, however its variables are bound. */
    public boolean isWithin(Term terms, ValueRegion region) {
        return compare(terms, region.values()) == Comparison.Known.EQUAL
                && backtracking.attempt(() -> {
                    ValueRegion instance = instance(region);
                    return machine.unify(instance.values(), terms)
                            && instance.constraints().stream().allMatch(this::entails);
                });
    }

    /** True if the constraints so far imply this one. */
    public boolean entails(Disequation constraint) {
        return !backtracking.attempt(() -> assume(constraint.left(), constraint.right()));
    }

    /** The unbound variables of a term, each once, from left to right. */
    public Set<Var> variables(Term term) {
        Set<Var> found = new LinkedHashSet<>();
        walk.anyMatch(
                term,
                variable -> {
                    found.add(variable);
                    return false;
                },
                true);
        return found;
    }

    /**
     * The region that a list of terms is now confined to, counting only constraints made at level {@code since} or
     * deeper.
     */
    public ValueRegion region(Term terms, int since) {
        Map<Var, Var> renamed = new HashMap<>();
        UnaryOperator<Var> renaming = each -> renamed.computeIfAbsent(each, unused -> Universals.create());
        return new ValueRegion(copier.copy(terms, renaming), copies(constraints(variables(terms), since), renaming));
    }

    /**
     * The constraints, made at level {@code since} or deeper, that mention no free variable but these. Each is a list
     * of distinct variables against a list of terms.
     */
    public List<Disequation> constraints(Set<Var> variables, int since) {
        Set<Constraint> live = new LinkedHashSet<>();
        for (Var variable : variables) {
            for (Watcher watcher : variable instanceof AttributedVar attributed
                    ? attributed.watchersOf(variable)
                    : List.<Watcher>of()) {
                if (watcher instanceof Constraint each && each.madeAt >= since && each.isLive(variable)) {
                    live.add(each);
                }
            }
        }
        return live.stream()
                .map(each -> trial.simplest(each.disequation))
                .filter(each -> each != null && isAbout(each, variables))
                .toList();
    }

    private boolean isAbout(Disequation constraint, Set<Var> variables) {
        machine.checkLimits();
        Term both = new Cons(constraint.left(), constraint.right());
        return !walk.anyMatch(both, each -> !Universals.includes(each) && !variables.contains(each), true);
    }

    /** A disequation that watches one or two variables. When either is bound, a new constraint takes its place. */
    private final class Constraint implements Watcher {
        final Disequation disequation;
        final int madeAt;
        Term first = Atom.NIL;
        Term second = Atom.NIL;

        Constraint(Disequation disequation, int madeAt) {
            this.disequation = disequation;
            this.madeAt = madeAt;
        }

        /** False if the other watched variable has been bound, so that this constraint has been replaced. */
        boolean isLive(Var seenFrom) {
            Term other = first == seenFrom ? second : first;
            return other == seenFrom || other.deref() == other;
        }

        @Override
        public boolean wake(Var bound) {
            return !isLive(bound) || forbid(disequation, madeAt);
        }
    }
}
