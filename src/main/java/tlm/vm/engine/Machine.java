package tlm.vm.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.term.LargeObjects;
import tlm.term.Term;
import tlm.term.Var;
import tlm.term.unify.Copier;
import tlm.term.unify.Unifier;
import tlm.vm.Cancellation;
import tlm.vm.MemoryExhausted;
import tlm.vm.MemoryGauge;
import tlm.vm.RuntimeOptions;
import tlm.vm.Site;
import tlm.vm.Stopped;
import tlm.vm.Threshold;
import tlm.vm.TraceListener;
import tlm.vm.compile.ClauseCompiler;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;
import tlm.vm.restrict.RestrictedVar;
import tlm.vm.restrict.Restriction;
import tlm.vm.restrict.Restrictor;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.Frame;

/**
 * One search for the answers to a question. Between answers all of its state is on the heap and none on the Java stack,
 * so it can be resumed at any time, and several machines can be interleaved. After it has thrown, it is finished.
 *
 * <p>Warren's abstract machine is the model, but terms are Java objects: the garbage collector manages the memory, and
 * the memory limit applies to the live heap. A call keeps the list of clauses that it began with (the logical update
 * view), so clauses may be added and removed while the search runs.
 */
public final class Machine {
    private static final int STEPS_OF_LONG_WALK = 256;

    private final BacktrackState backtracking;
    private final Runnable limits = this::checkLimits;
    private final Copier copier = new Copier(limits);
    private final Tracer tracer = new Tracer();
    private final Cancellation cancellation;
    private final RuntimeOptions runtime;
    final MemoryGauge memory;
    private final Term[] results;
    private final MachineState state;
    private final Safepoint safepoint;
    private final Trampoline trampoline;
    private @Nullable UndefinedListener undefined;
    private @Nullable Supervisor supervisor;
    private @Nullable Restrictor restrictor;
    private Observer observer = Observer.NONE;

    /** Compiles the question. After each answer, {@link #result} gives the values of the reported patterns. */
    public Machine(List<Pattern> reported, Goal question, Cancellation cancellation, RuntimeOptions runtime) {
        this(reported, question, cancellation, runtime, new MemoryGauge(runtime.memory()));
    }

    private Machine(
            List<Pattern> reported,
            Goal question,
            Cancellation cancellation,
            RuntimeOptions runtime,
            MemoryGauge memory) {
        this.cancellation = cancellation;
        this.runtime = runtime;
        backtracking = new BacktrackState(runtime.tuning());
        this.memory = memory;
        results = new Term[reported.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = backtracking.newVar();
        }
        state = new MachineState(
                this, new Unifier(backtracking::bind, this::chargeLongWalk), cancellation, runtime.jit());

        safepoint = new Safepoint(state, cancellation, tracer);
        trampoline = new Trampoline(state, cancellation, safepoint);
        ResumePoint start = ResumePoint.start(ClauseCompiler.compile(null, null, reported, question), results.length);
        state.continuation = new Frame(state.continuation, start, results);
    }

    /** Makes a separate search with the same limits and the same listener for undefined procedures. */
    public Machine sibling(Goal question) {
        Machine other = new Machine(List.of(), question, cancellation, runtime, memory);
        other.undefined = undefined;
        return other;
    }

    /**
     * Searches for the next answer, and returns false if there is none.
     *
     * @throws Stopped if the search is cancelled
     * @throws MemoryExhausted at the memory limit
     * @throws ArithmeticFault if an operator has no result
     */
    public boolean next() {
        Runnable outer = LargeObjects.checkWith(limits);
        try {
            boolean found = trampoline.run();
            while (found && state.tables != null && !state.tables.isNew(results)) {
                found = trampoline.run();
            }
            return found;
        } catch (OutOfMemoryError e) {
            // One huge allocation can exhaust the heap before the gauge is next polled.
            throw exhausted();
        } finally {
            LargeObjects.checkWith(outer);
        }
    }

    /** The value of a reported pattern in the current answer. */
    public Term result(int position) {
        return results[position];
    }

    /** False if the current answer is certainly the last. */
    public boolean hasAlternatives() {
        return backtracking.top() != null;
    }

    /** Reports the ports of all later calls to the listener. Null turns tracing off. */
    public void trace(@Nullable TraceListener listener) {
        tracer.setListener(listener);
        safepoint.drain();
    }

    /** Runs a {@code trace} instruction. This is public only for the interpreter. */
    public void report(TraceListener.Port port, Term[] registers) {
        tracer.report(port, registers);
    }

    /** Tells a listener of each call of a procedure that has no clauses. */
    public void onUndefined(UndefinedListener listener) {
        undefined = listener;
    }

    @Nullable
    Procedure substituteFor(Procedure procedure, @Nullable Site caller) {
        return undefined == null ? null : undefined.onCall(procedure, caller);
    }

    /** Installs tabling, before the first answer is sought. A dialect calls {@code Tabling.enable} instead. */
    public void setTables(CallTables tables) {
        state.tables = tables;
    }

    /** The tables that were installed. This is public only for {@code tlm.vm.tabling}. */
    public CallTables tables() {
        return requireNonNull(state.tables);
    }

    /**
     * To be called before a cut that the compiler could not see, such as one that arrives as data. Throws if tabling has
     * made the cut's mark meaningless.
     */
    public void beforeDynamicCut() {
        if (state.tables != null) {
            state.tables.beforeDynamicCut();
        }
    }

    /** To be called by a primitive with effects that has changed the clauses, so that no table of answers is out of date. */
    public void noteChangeOfProgram() {
        if (state.tables != null) {
            state.tables.forget();
        }
    }

    public void observe(Observer chosen) {
        observer = chosen;
    }

    public Observer observer() {
        return observer;
    }

    /** Installs fair search, before the first answer is sought. A dialect calls {@code Scheduler.supervise} instead. */
    public void supervise(Supervisor supervisor, Preemption preemption) {
        this.supervisor = supervisor;
        backtracking.setSupervisor(supervisor);
        safepoint.setPreemption(preemption);
    }

    /** This is public only for the other packages of the VM; a dialect must not use it. */
    public MachineState state() {
        return state;
    }

    /** This is public only for {@code tlm.vm.fair}; a dialect must not use it. */
    public Safepoint safepoint() {
        return safepoint;
    }

    public Supervisor supervisor() {
        return requireNonNull(supervisor);
    }

    /**
     * Copies a term so that it outlasts backtracking. Its unbound variables are replaced by new ones with the same
     * restrictions, and copies made with the same map share those.
     */
    public Term copy(Term term, Map<Var, Var> renamed) {
        return copier.copy(
                term,
                variable -> renamed.computeIfAbsent(
                        variable, unused -> RestrictedVar.fresh(backtracking, RestrictedVar.restrictionsOf(variable))));
    }

    public int valueOf(Threshold threshold) {
        return runtime.tuning().valueOf(threshold);
    }

    public BacktrackState backtracking() {
        return backtracking;
    }

    public boolean unify(Term a, Term b) {
        return state.unify(a, b);
    }

    /**
     * Returns false if the term lies outside the restriction; otherwise any later binding that would take it outside
     * fails. A supervised search must not call this, because a machine has only one binder.
     */
    public boolean restrict(Term term, Restriction restriction) {
        if (restrictor == null) {
            restrictor = new Restrictor(backtracking, limits);
        }
        return restrictor.restrict(term, restriction);
    }

    public Var newVar() {
        return backtracking.newVar();
    }

    /** About how many more bytes the search may use. Garbage counts as used. */
    public long freeMemory() {
        return memory.free();
    }

    /** Throws if the search is cancelled or out of memory. Any long operation must call this now and then. */
    public void checkLimits() {
        cancellation.spend(1);
        cancellation.check();
        if (memory.isExceeded()) {
            throw exhausted();
        }
    }

    /** Counts a long unification as steps, so that a branch of slow calls does not keep the others waiting. */
    private void chargeLongWalk() {
        state.fuel = Math.max(state.fuel - STEPS_OF_LONG_WALK, Math.min(state.fuel, Integer.MIN_VALUE / 2));
        cancellation.spend(STEPS_OF_LONG_WALK);
        checkLimits();
    }

    private MemoryExhausted exhausted() {
        return new MemoryExhausted(memory.limit(), safepoint.culprit());
    }
}
