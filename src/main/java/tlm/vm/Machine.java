package tlm.vm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.term.Var;

/**
 * One search for the answers to a question. All of its state is on the heap and none on the Java stack, so it can be
 * left between answers and taken up again. After it has thrown, it is finished.
 */
public final class Machine {
    private final Store store = new Store();
    private final Unifier unifier = new Unifier(store::bind, this::checkLimits);
    private final Control control;
    private final MemoryGauge memory;
    private final Term[] results;
    private final Interpreter interpreter;
    private @Nullable UndefinedListener undefined;
    private @Nullable Supervisor supervisor;

    /** Each answer gives the reported patterns their values. The memory limit is in bytes. */
    public Machine(List<Pattern> reported, Goal question, Control control, long memoryLimit) {
        this(reported, question, control, new MemoryGauge(memoryLimit));
    }

    private Machine(List<Pattern> reported, Goal question, Control control, MemoryGauge memory) {
        this.control = control;
        this.memory = memory;
        results = new Term[reported.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = store.newVar();
        }
        Code code = ClauseCompiler.compile(null, null, reported, question);
        interpreter = new Interpreter(this, control, store, unifier, code, results);
    }

    /** A search of its own, with the same limits and the same listener for undefined procedures. */
    public Machine sibling(Goal question) {
        Machine other = new Machine(List.of(), question, control, memory);
        other.undefined = undefined;
        return other;
    }

    /**
     * Searches for the next answer.
     *
     * @throws Stopped if the control asks for that
     * @throws MemoryExhausted at the memory limit
     * @throws ArithmeticFault if an operator has no result
     */
    public boolean next() {
        try {
            return interpreter.run();
        } catch (OutOfMemoryError e) {
            // One huge allocation can get ahead of the gauge.
            throw exhausted();
        }
    }

    /** The value of a reported pattern in the current answer. */
    public Term result(int position) {
        return results[position];
    }

    /** False if the current answer is certainly the last. */
    public boolean hasAlternatives() {
        return store.top() != null;
    }

    /** Sends the ports of the calls from now on to a listener, or to none. */
    public void trace(@Nullable TraceListener listener) {
        interpreter.setTraceListener(listener);
    }

    /** Tells a listener of each call of a procedure that has no clauses. Unless the listener throws, the call fails. */
    public void onUndefined(UndefinedListener listener) {
        undefined = listener;
    }

    void reportUndefined(Procedure procedure, @Nullable Site caller) {
        if (undefined != null) {
            undefined.onCall(procedure, caller);
        }
    }

    /** Before the first answer is sought. It also makes the search fair. Its program must not cut. */
    public Scheduler supervise(Supervisor supervisor) {
        this.supervisor = supervisor;
        store.setBinder(supervisor);
        Scheduler scheduler = new Scheduler(interpreter, store, supervisor);
        interpreter.setScheduler(scheduler);
        return scheduler;
    }

    public Supervisor supervisor() {
        return requireNonNull(supervisor);
    }

    public Store store() {
        return store;
    }

    public boolean unify(Term a, Term b) {
        return unifier.unify(a, b);
    }

    public Var newVar() {
        return store.newVar();
    }

    /** Throws if the search must end. Any long operation calls this now and then. */
    public void checkLimits() {
        control.check();
        if (memory.isExceeded()) {
            throw exhausted();
        }
    }

    private MemoryExhausted exhausted() {
        return new MemoryExhausted(memory.limit(), interpreter.culprit());
    }
}
