package tlm.vm.trail;

import static java.util.Objects.requireNonNull;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.vm.program.Clause;
import tlm.vm.program.ClauseList;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;

/**
 * An alternative that the search can backtrack to. A dialect may hold one as a handle, but must not use its members,
 * which are public only for the other packages of the VM.
 */
public abstract sealed class ChoicePoint {
    /** It is assigned again only if the choice point was pushed while callers waited on the Java stack. */
    public Frame continuation;

    public final Term[] saved;

    // BacktrackState.push sets these three: the next older choice point, the clock, and the height of the trail.
    public @Nullable ChoicePoint previous;

    long time;
    public int trailSize;

    ChoicePoint(Frame continuation, Term[] saved) {
        this.continuation = continuation;
        this.saved = saved;
    }

    /** The procedure that the alternative belongs to, for messages; null if it belongs to none. */
    public @Nullable Procedure procedure() {
        return null;
    }

    /** True if a fair search may start the alternative before the branch that precedes it has ended. */
    public boolean isFair() {
        return false;
    }

    /** The remaining clauses of a call. The saved terms are the call's arguments. */
    public static final class Clauses extends ChoicePoint {
        final Clause[] clauses;
        public final int end;
        public int next;

        /** True if every remaining clause is known to admit the arguments, so that none needs testing. */
        private final boolean arePrefiltered;

        public Clauses(Frame continuation, Term[] args, Clause[] clauses, int next, int end, boolean arePrefiltered) {
            super(continuation, args);
            this.arePrefiltered = arePrefiltered;
            this.clauses = clauses;
            this.next = next;
            this.end = end;
        }

        /** Returns the next clause, and advances to the following one that admits the arguments, or to the end. */
        public Clause take() {
            Clause clause = clauses[next];
            next = arePrefiltered ? next + 1 : ClauseList.nextAdmitting(clauses, next + 1, end, saved);
            return clause;
        }

        @Override
        public @Nullable Procedure procedure() {
            return clauses[next].owner;
        }

        @Override
        public boolean isFair() {
            return requireNonNull(procedure()).isFair();
        }
    }

    /** The other branch of a {@code try} instruction. */
    public static final class Branch extends ChoicePoint {
        public final ResumePoint resumePoint;

        public Branch(Frame continuation, Term[] saved, ResumePoint resumePoint) {
            super(continuation, saved);
            this.resumePoint = resumePoint;
        }

        @Override
        public @Nullable Procedure procedure() {
            return resumePoint.code.owner;
        }
    }

    /**
     * An alternative written in Java. If it returns true, the search goes on with the continuation; otherwise it fails.
     */
    public static final class Action extends ChoicePoint {
        public final BooleanSupplier action;

        public Action(Frame continuation, BooleanSupplier action) {
            super(continuation, Frame.NO_VALUES);
            this.action = action;
        }

        @Override
        public boolean isFair() {
            return true;
        }
    }

    /** A sentinel under the running branch of a fair search. Backtracking to it means that the branch has failed. */
    public static final class Floor extends ChoicePoint {
        public Floor(Frame continuation) {
            super(continuation, Frame.NO_VALUES);
        }
    }
}
