package tlm.dialect.logos.search;

import java.util.List;
import tlm.dialect.logos.solver.ValueRegion;
import tlm.source.DiagnosticException;
import tlm.term.Atom;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.MemoryExhausted;
import tlm.vm.engine.ArithmeticFault;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;
import tlm.vm.trail.Frame;

/**
 * One speculative search for the {@link Lookahead}: a copy of the sides that a branch has not finished. If they have no
 * proof, neither has the branch. With X bound to {@code s(Y)}, a probe of the pending side {@code zero(X)} fails at
 * once, however long the running side would go on.
 *
 * <p>The arguments are copied once, with their constraints, as a {@link ValueRegion}. So the probe can be searched again
 * later with a larger budget, each time on a new machine. It binds nothing in the real search, has no side effects and
 * reports no errors: where it would need to, it ends as {@link Outcome#POSSIBLE}.
 */
final class Probe {
    enum Outcome {
        REFUTED,
        /** The sides have a proof, or need something that only the real search may do. */
        POSSIBLE,
        UNFINISHED
    }

    /** Thrown to end a probe's search early. */
    static final class End extends RuntimeException {
        private final Outcome outcome;

        End(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }

    Outcome outcome = Outcome.UNFINISHED;

    /** The budget of the last search, in steps. */
    long budget;

    long steps;

    /** The number of terms that the last search's solver copied, which is most of the work of an open negation. */
    long copied;

    private final LogosRuntime parent;
    private final List<Procedure> procedures;

    /** A list that holds one list of arguments for each procedure. */
    private final ValueRegion arguments;

    Probe(LogosRuntime parent, List<Side> sides) {
        this.parent = parent;
        procedures = sides.stream().map(Side::procedure).toList();
        List<Term> lists =
                sides.stream().map(side -> Lists.of(side.args(), Atom.NIL)).toList();
        arguments = parent.solver.region(Lists.of(lists, Atom.NIL), 0);
    }

    void search(long allowed) {
        budget = allowed;
        Machine machine = parent.machine.sibling(new Goal.Invoke(new Primitive("probe", this::start), List.of()));
        LogosRuntime runtime = parent.supervising(machine, allowed);
        try {
            outcome = machine.next() ? Outcome.POSSIBLE : Outcome.REFUTED;
        } catch (End end) {
            outcome = end.outcome;
        } catch (DiagnosticException | ArithmeticFault | MemoryExhausted e) {
            // The real search reports the error, if it gets that far.
            outcome = Outcome.POSSIBLE;
        }
        steps = runtime.work();
        copied = runtime.solver.work();
    }

    private boolean start(Machine machine, Term[] none) {
        LogosRuntime runtime = LogosRuntime.of(machine);
        Var lists = machine.newVar();
        runtime.solver.confine(lists, arguments);
        List<Term> args = Lists.parts(lists).items();
        Frame after = runtime.scheduler.continuation();
        Side right = side(args.size() - 1, args, machine);
        for (int i = args.size() - 2; i >= 0; i--) {
            // The sides up to this one together form the left side of the next. This one's end marker stands for them
            // all.
            Side left = side(i, args, machine);
            runtime.coroutines.spawn(left, right, after);
            after = runtime.joining(left, right, after);
            right = side(i, args, machine);
        }
        runtime.scheduler.watchCalls();
        runtime.scheduler.goTo(runtime.calling(right, after));
        return true;
    }

    private Side side(int position, List<Term> args, Machine machine) {
        return new Side(
                procedures.get(position), Lists.parts(args.get(position)).items(), machine.newVar());
    }
}
