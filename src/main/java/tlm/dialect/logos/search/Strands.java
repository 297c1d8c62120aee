package tlm.dialect.logos.search;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.function.Supplier;
import tlm.dialect.logos.solver.Watcher;
import tlm.term.Atom;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Cell;
import tlm.vm.Frame;
import tlm.vm.Procedure;
import tlm.vm.Scheduler;
import tlm.vm.Store;

/**
 * Parallel conjunction. The sides share their bindings, and take turns. The left one starts, so a conjunction that ends
 * soon runs as a sequential one would. A turn's work is not given back on backtracking: once it is spent, every branch
 * that the running side has left behind lets the others run first.
 */
final class Strands {
    private static final int FIRST_TURN = 1024;
    private static final int LAST_ROUND = 20;

    /** Each choice that a side leaves makes the others run once more, so a turn may leave only so many. */
    private static final int CHOICES_PER_ROUND = 16;

    private record Turn(int round, long lastStep, int choicesBefore, int choicesAllowed) {}

    private final Store store;
    private final Scheduler scheduler;
    private final Run run;
    private final Cell<Agenda> agenda = new Cell<>(Agenda.EMPTY, -1);
    private final Cell<Turn> turn = new Cell<>(new Turn(0, 0, 0, 0), -1);

    Strands(Run run) {
        this.run = run;
        store = run.machine.store();
        scheduler = run.scheduler;
    }

    /** Begins the right side of a conjunction, which goes on as the running clause does. The left side must then join. */
    void spawn(Var done, Procedure side, Term[] args, Procedure join) {
        Frame after = scheduler.continuation();
        scheduler.watchCalls();
        // If the left side has ended, this one need not join, and a loop runs in constant space.
        add(() -> scheduler.calling(
                side, args, done.value != null ? after : scheduler.calling(join, new Term[] {done}, after)));
    }

    private void add(Supplier<Frame> resumption) {
        Agenda now = agenda.get();
        if (!now.hasReady()) {
            beginTurn(0, CHOICES_PER_ROUND);
        }
        store.set(
                agenda,
                now.withRecent(new Chain<>(new Strand(resumption, turn.get().round()), now.recent())));
    }

    private void beginTurn(int round, int choices) {
        long steps = (long) FIRST_TURN << (2 * Math.min(round, LAST_ROUND));
        store.set(turn, new Turn(round, scheduler.steps() + steps, store.depth(), choices));
    }

    /** The first side to arrive ends here, and the second goes on. */
    boolean join(Var done) {
        if (done.value != null) {
            return true;
        }
        store.set(done, Atom.NIL);
        return runAnother();
    }

    /** Sets the running strand aside until one of some variables is bound. */
    boolean await(Collection<Var> variables, Obstacle obstacle, Frame resumption) {
        scheduler.watchCalls();
        Waiter waiter = new Waiter(obstacle, resumption);
        variables.forEach(variable -> run.solver.watch(variable, waiter));
        store.set(agenda, agenda.get().withWaiting(waiter));
        return runAnother();
    }

    private boolean runAnother() {
        Chain<Strand> recent = agenda.get().recent();
        if (recent == null) {
            return agenda.get().hasReady() ? nextInLine(agenda.get(), false) : run.standstill(worstObstacle());
        }
        store.set(agenda, agenda.get().withRecent(recent.rest()));
        scheduler.goTo(recent.first().resumption().get());
        return true;
    }

    /** While a side is working steadily toward its end, the others should multiply that work as little as they can. */
    private boolean nextInLine(Agenda others, boolean afterSteadyTurn) {
        Agenda line = others.facingFront();
        Chain<Strand> front = requireNonNull(line.front());
        store.set(agenda, line.withFront(front.rest()));
        int round = front.first().round();
        beginTurn(round, afterSteadyTurn ? 0 : CHOICES_PER_ROUND * (round + 1));
        scheduler.goTo(front.first().resumption().get());
        return true;
    }

    /** The earliest that no binding could clear, or else the earliest. */
    private Obstacle worstObstacle() {
        Obstacle worst = null;
        for (Chain<Waiter> link = agenda.get().waiting(); link != null; link = link.rest()) {
            Obstacle obstacle = link.first().obstacle;
            if (!link.first().isWoken() && (worst == null || worst.mayClear() || !obstacle.mayClear())) {
                worst = obstacle;
            }
        }
        return requireNonNull(worst);
    }

    boolean isTurnOver() {
        return agenda.get().hasReady()
                && (scheduler.steps() > turn.get().lastStep()
                        || store.depth()
                                > turn.get().choicesBefore() + turn.get().choicesAllowed());
    }

    void passTurn(Frame resumption) {
        nextInLine(
                agenda.get().after(new Strand(() -> resumption, turn.get().round() + 1)),
                store.depth() <= turn.get().choicesBefore());
    }

    void giveWay(Frame resumption) {
        nextInLine(agenda.get().after(new Strand(() -> resumption, turn.get().round())), false);
    }

    boolean hasReady() {
        return agenda.get().hasReady();
    }

    /** Hides the strands from an inner search. The action brings them back. */
    Runnable setAside() {
        Agenda outer = agenda.get();
        store.set(agenda, Agenda.EMPTY);
        return () -> store.set(agenda, outer);
    }

    /** A strand that has met an obstacle. An inner search's bindings are only suppositions, and do not wake it. */
    final class Waiter implements Watcher {
        private final Obstacle obstacle;
        private final Frame resumption;
        private final int level = run.level();
        private final Var woken = store.newVar();

        Waiter(Obstacle obstacle, Frame resumption) {
            this.obstacle = obstacle;
            this.resumption = resumption;
        }

        boolean isWoken() {
            return woken.value != null;
        }

        @Override
        public boolean wake(Var bound) {
            if (!isWoken() && level == run.level()) {
                store.set(woken, Atom.NIL);
                add(() -> resumption);
            }
            return true;
        }
    }
}
