package tlm.dialect.logos.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tlm.dialect.logos.solver.Region;
import tlm.session.Mistake;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.ArithmeticFault;
import tlm.vm.Frame;
import tlm.vm.Goal;
import tlm.vm.Machine;
import tlm.vm.MemoryExhausted;
import tlm.vm.Primitive;
import tlm.vm.Procedure;

/** A copy of the sides that a branch has not begun, to be searched apart. If they have no proof, neither has the branch. */
final class Probe {
    enum Outcome {
        REFUTED,
        /** It has a proof, or needs something that only the real search can give. */
        POSSIBLE,
        UNFINISHED
    }

    /** Ends a probe's search. */
    static final class End extends RuntimeException {
        private final Outcome outcome;

        End(Outcome outcome) {
            super(null, null, false, false);
            this.outcome = outcome;
        }
    }

    Outcome outcome = Outcome.UNFINISHED;

    /** Of its last search. */
    long budget;

    long steps;

    private final Run parent;
    private final List<Procedure> procedures = new ArrayList<>();

    /** A list with a list of arguments for each procedure. */
    private final Region arguments;

    /** The outermost side comes first, which is the order that the real search does not try. */
    Probe(Run parent, Chain<Side> sides) {
        this.parent = parent;
        Term lists = Atom.NIL;
        for (Chain<Side> link = sides; link != null; link = link.rest()) {
            procedures.add(link.first().procedure());
            lists = new Cons(Lists.of(link.first().args(), Atom.NIL), lists);
        }
        Collections.reverse(procedures);
        arguments = parent.solver.region(lists, 0);
    }

    void search(long allowed) {
        budget = allowed;
        Machine machine = parent.machine.sibling(new Goal.Invoke(new Primitive("probe", this::start), List.of()));
        Run run = parent.supervising(machine, allowed);
        try {
            outcome = machine.next() ? Outcome.POSSIBLE : Outcome.REFUTED;
        } catch (End end) {
            outcome = end.outcome;
        } catch (Mistake | ArithmeticFault | MemoryExhausted e) {
            // The real search reports it, if it gets that far.
            outcome = Outcome.POSSIBLE;
        }
        steps = run.work();
    }

    private boolean start(Machine machine, Term[] none) {
        Run run = Run.of(machine);
        Var lists = machine.newVar();
        run.solver.confine(lists, arguments);
        List<Term> args = Lists.parts(lists).items();
        Frame after = run.scheduler.continuation();
        for (int i = args.size() - 1; i > 0; i--) {
            Var done = machine.newVar();
            run.strands.spawn(
                    new Side(procedures.get(i), Lists.parts(args.get(i)).items(), done, after));
            after = run.joining(done, after);
        }
        run.scheduler.watchCalls();
        run.scheduler.goTo(run.scheduler.calling(
                procedures.get(0), Lists.parts(args.get(0)).items().toArray(new Term[0]), after));
        return true;
    }
}
