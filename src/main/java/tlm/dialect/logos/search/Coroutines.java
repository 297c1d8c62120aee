package tlm.dialect.logos.search;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import tlm.dialect.logos.solver.Watcher;
import tlm.term.Atom;
import tlm.term.Foreign;
import tlm.term.Var;
import tlm.vm.Threshold;
import tlm.vm.engine.Observer;
import tlm.vm.fair.Scheduler;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.Frame;
import tlm.vm.trail.TrailedRef;

/**
 * Runs the two sides of a parallel conjunction as coroutines, so that a side that lacks a value can wait for the other
 * to supply it. In {@code Y := X+1 /\ X := 2}, the left side waits for X, the right side binds it, and the left side
 * wakes.
 *
 * <p>The right side begins only when the left has ended or must wait, so the usual search costs what a sequential one
 * would; meanwhile the {@link Lookahead} may refute it. Interleaving the sides from the start would be as complete, but
 * exponentially slower on programs as plain as naive reverse. Coroutines that have begun take turns round-robin, and
 * each of a coroutine's turns is four times as long as its last.
 *
 * <p>One coroutine runs at a time, and the others are in the {@link Agenda}, which a {@link TrailedRef} restores on
 * backtracking. The side that ends second continues after the conjunction. Waiting is an error (floundering) only if
 * nothing else can run.
 */
final class Coroutines {
    private static final Threshold FIRST_TURN = new Threshold("first turn", 1, 1024);
    private static final int MAX_ROUND = 20;

    /** The running coroutine's round, and the step after which its turn is over. */
    private record Turn(int round, long lastStep) {
        /** Ends at the next call, to let a woken coroutine run, and does not count as a round. */
        static final Turn INTERRUPTED = new Turn(0, -1);
    }

    /** What the end marker of a side is bound to in a search that is observed: the side's part of the proof. */
    private static final class Outcome extends Foreign {
        private final Runnable context;
        private final Runnable contribution;

        Outcome(Observer observer) {
            context = observer.context();
            contribution = observer.contribution();
        }
    }

    private final long firstTurn;
    private final BacktrackState backtracking;
    private final Scheduler scheduler;
    private final LogosRuntime runtime;
    private final TrailedRef<Agenda> agenda = TrailedRef.alwaysTrailed(Agenda.EMPTY);
    private final TrailedRef<Turn> turn = TrailedRef.alwaysTrailed(new Turn(0, 0));

    Coroutines(LogosRuntime runtime) {
        this.runtime = runtime;
        firstTurn = runtime.machine.valueOf(FIRST_TURN);
        backtracking = runtime.machine.backtracking();
        scheduler = runtime.scheduler;
    }

    /** Notes that the right side is pending. The caller must then run the left side, and call {@link #join}. */
    void spawn(Side left, Side right, Frame after) {
        scheduler.watchCalls();
        Agenda now = agenda.get();
        backtracking.set(
                agenda,
                now.withPending(new Chain<>(
                        new Agenda.Pending(left, right, after, observer().context()), now.pending())));
    }

    /** Ends a side. The first of the two to end hands over to another coroutine, and the second continues. */
    boolean join(Var ended, Var otherEnded) {
        backtracking.set(ended, observer() == Observer.NONE ? Atom.NIL : new Outcome(observer()));
        if (otherEnded.value instanceof Outcome other) {
            other.contribution.run();
        }
        return otherEnded.value != null || runAnother();
    }

    private Observer observer() {
        return runtime.machine.observer();
    }

    /** Suspends the running coroutine until one of the variables is bound, and runs another. */
    boolean await(Collection<Var> variables, DelayReason reason, Frame resumption) {
        scheduler.watchCalls();
        Waiter waiter = new Waiter(reason, resumption);
        variables.forEach(variable -> runtime.solver.watch(variable, waiter));
        backtracking.set(agenda, agenda.get().withWaiting(waiter));
        return runAnother();
    }

    private boolean runAnother() {
        Agenda now = agenda.get();
        Chain<Agenda.Ready> ready = now.ready();
        Chain<Agenda.Pending> pending = now.pending();
        if (ready != null) {
            resume(ready);
        } else if (pending != null) {
            begin(pending.first(), now.withPending(pending.rest()));
        }
        return ready != null || pending != null || runtime.flounder(reasonToReport());
    }

    /** Starts a right side. If the left has already ended, no join is needed, so a loop runs in constant space. */
    private void begin(Agenda.Pending both, Agenda rest) {
        Runnable context = both.left().ended().value instanceof Outcome left ? left.context : both.context();
        context.run();
        if (both.left().hasEnded()) {
            backtracking.set(agenda, rest);
            scheduler.goTo(runtime.calling(both.right(), both.after()));
        } else {
            backtracking.set(agenda, rest.withBegun(both));
            scheduler.goTo(runtime.calling(both.right(), runtime.joining(both.right(), both.left(), both.after())));
        }
    }

    private void resume(Chain<Agenda.Ready> queue) {
        int round = queue.first().round();
        backtracking.set(agenda, agenda.get().withReady(queue.rest()));
        backtracking.set(turn, new Turn(round, scheduler.steps() + (firstTurn << (2 * Math.min(round, MAX_ROUND)))));
        queue.first().context().run();
        scheduler.goTo(queue.first().resumption());
    }

    /**
     * Chooses the reason to report when all coroutines wait. It prefers the earliest that no binding could remove, and
     * otherwise takes the earliest.
     */
    private DelayReason reasonToReport() {
        DelayReason worst = null;
        for (Chain<Waiter> link = agenda.get().waiting(); link != null; link = link.rest()) {
            DelayReason reason = link.first().reason;
            if (!link.first().isWoken() && (worst == null || worst.mayClear() || !reason.mayClear())) {
                worst = reason;
            }
        }
        return requireNonNull(worst);
    }

    /**
     * True if another coroutine should run. Backtracking does not restore the count of steps, so after backtracking
     * into a turn that has ended, that turn is still over.
     */
    boolean isTurnOver() {
        return agenda.get().ready() != null && scheduler.steps() > turn.get().lastStep();
    }

    /** Moves the running coroutine to the back of the queue, and resumes the first. */
    void passTurn(Frame resumption) {
        int round = turn.get().equals(Turn.INTERRUPTED) ? 0 : turn.get().round() + 1;
        Chain<Agenda.Ready> last =
                new Chain<>(new Agenda.Ready(resumption, observer().suspension(), round), null);
        resume(requireNonNull(Chain.reversedOnto(Chain.reversedOnto(agenda.get().ready(), null), last)));
    }

    Agenda agenda() {
        return agenda.get();
    }

    boolean hasOthers() {
        return agenda.get().pending() != null || agenda.get().ready() != null;
    }

    /** Hides the coroutines from a negation's inner search. Returns the action that brings them back. */
    Runnable setAside() {
        Agenda outer = agenda.get();
        backtracking.set(agenda, Agenda.EMPTY);
        return () -> backtracking.set(agenda, outer);
    }

    /** A delayed coroutine. The bindings of an inner search are only suppositions, so they do not wake it. */
    final class Waiter implements Watcher {
        private final DelayReason reason;
        private final Frame resumption;
        private final Runnable context = observer().suspension();
        private final int level = runtime.level();
        private final Var woken = backtracking.newVar();

        Waiter(DelayReason reason, Frame resumption) {
            this.reason = reason;
            this.resumption = resumption;
        }

        boolean isWoken() {
            return woken.value != null;
        }

        /**
         * Puts the coroutine second in the queue. It is most often a test, which should prune soon; but if it went
         * first, the head of the queue could starve.
         */
        @Override
        public boolean wake(Var bound) {
            if (!isWoken() && level == runtime.level()) {
                Chain<Agenda.Ready> queue = agenda.get().ready();
                Agenda.Ready coroutine = new Agenda.Ready(resumption, context, 0);
                backtracking.set(woken, Atom.NIL);
                if (queue == null) {
                    backtracking.set(agenda, agenda.get().withReady(new Chain<>(coroutine, null)));
                    backtracking.set(turn, Turn.INTERRUPTED);
                } else {
                    Chain<Agenda.Ready> others = new Chain<>(coroutine, queue.rest());
                    backtracking.set(agenda, agenda.get().withReady(new Chain<>(queue.first(), others)));
                }
            }
            return true;
        }
    }
}
