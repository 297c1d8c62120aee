package tlm.vm.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.vm.Cancellation;
import tlm.vm.Threshold;
import tlm.vm.program.Procedure;
import tlm.vm.trail.ChoicePoint;

/**
 * Does what a search needs only now and then: it checks the limits, tidies the trail, traces and schedules.
 *
 * <p>Testing for each of these at every call would slow all programs, so they share one countdown, by <em>polling with
 * fuel</em>. Each call and retry costs one unit, and the trampoline comes here when none is left. A plain search gets a
 * few thousand units at a time, and a fair search as many as its scheduler allows. Tracing gets none, so that every
 * call comes here, and compiled clauses need no code for it.
 *
 * <p>No guard is open at a safepoint, so the trail may be tidied. For a tracer or a scheduler the Java stack is unwound
 * too, so that the continuation is whole. Refuelling never changes {@link #steps}, which is the clock of a fair search. This class is public only for
 * {@code tlm.vm.fair}; a dialect must not use it.
 */
public final class Safepoint {
    /** The number of calls and retries between two checks of the limits. */
    private static final Threshold FUEL = new Threshold("fuel", 1, 8192);

    /**
     * The Java stack is unwound at one poll in so many. Its frames keep their arguments alive, such as the start of a long
     * list that a loop has consumed.
     */
    private static final int POLLS_PER_UNWINDING = 32;

    /**
     * With fewer MiB than this in use, the stack is left alone. An unwinding takes paths that the JVM has never seen taken, so it
     * must compile each waiting method again.
     */
    private static final Threshold UNWINDING_MEMORY = new Threshold("unwinding memory", 0, 64);

    private final int pollInterval;
    private final long unwindingMemory;

    private final MachineState state;
    private final Cancellation cancellation;
    private final Tracer tracer;

    private @Nullable Preemption preemption;

    /** The value of {@link #steps} at which the fuel will be zero. */
    private long fuelEndsAt;

    private long nextPoll;
    private int refuellings;

    /** The latest procedure seen here that is not a helper, to name in messages; null before the first. */
    private @Nullable Procedure lastSeen;

    Safepoint(MachineState state, Cancellation cancellation, Tracer tracer) {
        this.state = state;
        this.cancellation = cancellation;
        this.tracer = tracer;

        pollInterval = state.machine.valueOf(FUEL);
        unwindingMemory = (long) state.machine.valueOf(UNWINDING_MEMORY) << 20;
    }

    Supervisor.Verdict beforeCall(Procedure procedure) {
        poll(procedure);
        Supervisor.Verdict verdict = preemption == null ? Supervisor.Verdict.CALL : preemption.beforeCall(procedure);
        setFuel(fuelAfterCall());
        if (tracer.isOn() && verdict == Supervisor.Verdict.CALL && procedure.helper == 0) {
            tracer.wrap(new Struct(procedure.functor, arguments(procedure)), state);
        }
        return verdict;
    }

    private int fuelAfterCall() {
        if (tracer.isOn()) {
            return 0;
        }
        return preemption == null ? pollInterval : preemption.timeout();
    }

    /**
     * Polls the limits for running code, and gives it more fuel. Returns false instead if the code must unwind the Java
     * stack, as it must when the call is to be traced or may be preempted.
     */
    boolean refuel(Procedure procedure) {
        if (preemption != null || tracer.isOn() || isUnwindingDue()) {
            return false;
        }
        poll(procedure);
        setFuel(pollInterval);
        return true;
    }

    private boolean isUnwindingDue() {
        return ++refuellings % POLLS_PER_UNWINDING == 0 && state.machine.memory.isFullerThan(unwindingMemory);
    }

    void beforeRetry() {
        ChoicePoint choice = state.backtracking.top();
        poll(choice == null ? null : choice.procedure());
        // A scheduler acts only at calls, so the next one must find no fuel left.
        setFuel(tracer.isOn() || preemption != null ? 0 : pollInterval);
    }

    /** Checks the limits and tidies the trail, if the interval has passed or a stop has been requested. */
    private void poll(@Nullable Procedure running) {
        lastSeen = nameable(running);
        if (steps() >= nextPoll || cancellation.isStopping()) {
            nextPoll = steps() + pollInterval;
            cancellation.spend(pollInterval);

            cancellation.setRunning(lastSeen == null ? null : lastSeen.name());
            state.machine.checkLimits();
            state.backtracking.tidy();
        }
    }

    private void setFuel(int amount) {
        fuelEndsAt = steps() + amount;
        state.fuel = amount;
    }

    /** Discards the remaining fuel, so that the next call or retry comes here. */
    public void drain() {
        setFuel(0);
    }

    /** The number of calls and retries so far. */
    public long steps() {
        return fuelEndsAt - state.fuel;
    }

    /** Copies the arguments of the call that is stopped at this safepoint. */
    public Term[] arguments(Procedure called) {
        return Arrays.copyOf(state.arguments, called.arity());
    }

    Preemption preemption() {
        return requireNonNull(preemption);
    }

    void setPreemption(Preemption preemption) {
        this.preemption = preemption;
    }

    private @Nullable Procedure nameable(@Nullable Procedure procedure) {
        return procedure == null || procedure.helper != 0 ? lastSeen : procedure;
    }

    /** The procedure to blame for the memory that has been used; null if the search is in the question itself. */
    @Nullable
    Procedure culprit() {
        return Blame.find(lastSeen, state.continuation, state.backtracking.top());
    }
}
