package tlm.vm;

import org.jspecify.annotations.Nullable;
import tlm.term.Term;

/** A choice point: an alternative that the search can come back to. */
abstract sealed class Choice {
    final Frame continuation;
    final Term[] saved;

    // Set by the Store that it is pushed on.
    @Nullable
    Choice previous;

    long time;
    int trailSize;

    Choice(Frame continuation, Term[] saved) {
        this.continuation = continuation;
        this.saved = saved;
    }

    abstract @Nullable Procedure procedure();

    /** The remaining clauses of a call, whose arguments are saved. */
    static final class Clauses extends Choice {
        final Clause[] clauses;
        final int end;
        int next;

        Clauses(Frame continuation, Term[] args, Clause[] clauses, int next, int end) {
            super(continuation, args);
            this.clauses = clauses;
            this.next = next;
            this.end = end;
        }

        @Override
        @Nullable
        Procedure procedure() {
            return clauses[next].code.owner;
        }
    }

    /** The other branch of the {@code try} instruction at an address. */
    static final class Branch extends Choice {
        final Code code;
        final int address;

        Branch(Frame continuation, Term[] saved, Code code, int address) {
            super(continuation, saved);
            this.code = code;
            this.address = address;
        }

        @Override
        @Nullable
        Procedure procedure() {
            return code.owner;
        }
    }
}
