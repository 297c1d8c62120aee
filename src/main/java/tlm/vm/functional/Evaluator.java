package tlm.vm.functional;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.term.Atom;
import tlm.term.Term;
import tlm.vm.Cancellation;
import tlm.vm.JitCompiler;
import tlm.vm.MemoryExhausted;
import tlm.vm.MemoryGauge;
import tlm.vm.RuntimeOptions;
import tlm.vm.Site;
import tlm.vm.Threshold;
import tlm.vm.TraceListener;
import tlm.vm.Workload;
import tlm.vm.bytecode.Assembler;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Op;

/**
 * Calls the functions of a functional program without using the Java stack, so that depth is bounded by the memory
 * limit alone.
 *
 * <p>It is a trampoline over stacks on the heap. A built-in such as MAPCAR or EVAL does not call back: it returns a
 * {@link Request.Call} with a continuation. Java code that needs a value at once, as a parser or a macro expander does,
 * re-enters through {@link #call}, and that depth is limited. Each entry restores the stacks however it ends, and an
 * exit to a catcher of an outer entry crosses the Java code between as an exception.
 */
public final class Evaluator {
    private static final Threshold FUEL = new Threshold("fuel of functions", 1, 4096);
    private static final int MAX_ENTRIES = 35_000;

    /**
     * The decisions that the evaluator leaves to the language. The errors that it throws come back to {@link #recover}.
     */
    public interface Language {
        /** Returns the function that a term other than a {@link Callable} stands for. */
        Callable resolve(Term function);

        RuntimeException unbound(Symbol variable);

        RuntimeException wrongCount(Lambda function, int count);

        RuntimeException tooDeep();

        /** Says where to go on after an error, or throws. The stacks are still as the error found them. */
        Request.Exit recover(RuntimeException error);
    }

    /** A call in progress, with the values that its parameters have now. */
    public record Activation(Lambda function, List<Term> values) {}

    /** Is told of each call of a named {@link Lambda} that it watches, with its arguments, and of its return, with its value. */
    public interface Listener {
        boolean watches(String name);

        void onPort(TraceListener.Port port, Lambda function, List<Term> terms, int depth);
    }

    /** Carries an exit through the Java code between two entries. */
    private static final class Unwinding extends RuntimeException {
        final Request.Exit exit;

        Unwinding(Request.Exit exit) {
            super(null, null, false, false);
            this.exit = exit;
        }
    }

    final Language language;
    private final MemoryGauge memory;
    private final JitCompiler jit;

    /** Functions are not measured against each other, so they are always translated as a small program is. */
    private final Workload workload = new Workload(() -> 0);

    private final Code halt = new Assembler().emit(Op.ANSWER).finish(0, null, null);
    private final Code resume = new Assembler().emit(Op.RESUME).finish(0, null, null);
    private final Stacks stacks = new Stacks(halt);
    private final int pollInterval;
    private final FunctionRuntime functionRuntime;
    private final StackInterpreter interpreter;
    private Cancellation cancellation = new Cancellation();
    private @Nullable Listener listener;
    private int fuel;

    /**
     * The latest error that no catcher wanted. It is remembered so that the handlers which it passes on its way out
     * need not search for a catcher again.
     */
    private @Nullable RuntimeException uncaught;

    /** For each traced call that is running, the number of frames under it; the innermost first. */
    private final Deque<Integer> traced = new ArrayDeque<>();

    public Evaluator(Language language, RuntimeOptions runtime) {
        this.language = language;
        memory = new MemoryGauge(runtime.memory());
        jit = runtime.jit();
        pollInterval = runtime.tuning().valueOf(FUEL);
        functionRuntime = new FunctionRuntime(this, stacks, runtime.tuning());
        interpreter = new StackInterpreter(this, stacks, functionRuntime);
    }

    /** Begins a computation, which the cancellation can stop. */
    public void setCancellation(Cancellation cancellation) {
        this.cancellation = cancellation;
        memory.begin();
    }

    /** While there is a listener, all code is interpreted. */
    public void setListener(@Nullable Listener listener) {
        this.listener = listener;
    }

    /** Returns the innermost running catcher, or null. */
    public @Nullable Catcher catcher() {
        return stacks.catcher;
    }

    public void checkLimits() {
        cancellation.check();
        if (memory.isExceeded()) {
            throw new MemoryExhausted(memory.limit(), null);
        }
    }

    /** Throws unless there is room for so many more bytes, which one step is about to take. */
    public void reserve(long bytes) {
        cancellation.check();
        if (!memory.hasRoomFor(bytes)) {
            throw new MemoryExhausted(memory.limit(), null);
        }
    }

    /** Counts a step of work, and polls the limits every few thousand steps. */
    public void tick() {
        tick(stacks.code);
    }

    void tick(Code running) {
        if (--fuel < 0 || cancellation.isStopping()) {
            fuel = pollInterval;
            cancellation.spend(pollInterval);
            String name = Stacks.name(running);
            cancellation.setRunning(name.isEmpty() ? null : name);
            checkLimits();
        }
    }

    /** Runs an action with a variable dynamically bound. */
    public <T> T withBinding(Symbol symbol, Term value, Supplier<T> action) {
        int mark = stacks.bindings.size;
        stacks.bindings.bind(symbol, value);
        try {
            return action.get();
        } finally {
            stacks.bindings.undoTo(mark);
        }
    }

    public BindingContext context() {
        return new BindingContext(stacks.bindings.size, stacks.bindings.symbolUnder(stacks.bindings.size));
    }

    /** Makes a call with the bindings of an earlier moment. If those are gone, or are still the latest, it is only requested. */
    public Term callIn(BindingContext context, Callable function, Term... args) {
        DynamicBindings bindings = stacks.bindings;
        boolean isHidden = context.mark < bindings.size && bindings.symbolUnder(context.mark) == context.latest;
        return isHidden
                ? bindings.as(context.mark, () -> callOrExit(new Request.Call(function, args, null)))
                : new Request.Call(function, args, null);
    }

    /** Calls a function from Java. However the call ends, the stacks and the bindings are left as they were. */
    public Term call(Callable function, Term... args) {
        Term result = callOrExit(new Request.Call(function, args, null));
        if (result instanceof Request.Exit exit) {
            throw new Unwinding(exit);
        }
        return result;
    }

    /** Returns the value of the call, or an exit to a catcher outside it. */
    Term callOrExit(Request.Call call) {
        if (stacks.entries == MAX_ENTRIES) {
            throw language.tooDeep();
        }
        Catcher before = stacks.newCatcher(Atom.NIL, stacks.pc, stacks.top);
        stacks.enter(halt);
        stacks.entries++;
        try {
            return finish(call);
        } finally {
            stacks.restore(before);
            stacks.catcher = before.outer;
            stacks.pc = before.address;
            forgetAbandonedCalls();
            if (--stacks.entries == 0) {
                stacks.shrink();
            }
        }
    }

    private Term finish(Request first) {
        Request request = first;
        while (true) {
            try {
                deliver(request);
                return interpreter.run();
            } catch (RuntimeException error) {
                request = recover(error);
            } catch (OutOfMemoryError e) {
                request = language.recover(new MemoryExhausted(memory.limit(), null));
            }
        }
    }

    Request.Exit recover(RuntimeException error) {
        if (error instanceof Unwinding unwinding) {
            return unwinding.exit;
        } else if (error.equals(uncaught)) {
            throw error;
        }
        try {
            return language.recover(error);
        } catch (RuntimeException passing) {
            uncaught = passing;
            throw passing;
        }
    }

    Callable resolve(Term function) {
        if (function instanceof Symbol symbol && symbol.function != null) {
            return symbol.function;
        }
        return function instanceof Callable callable ? callable : language.resolve(function);
    }

    /** Pushes a value, or carries out requests until there is one or some code has been entered. */
    void deliver(Term first) {
        Term result = first;
        while (result instanceof Request.Call call) {
            tick();
            if (call.next != null) {
                await(call);
            }
            if (call.function instanceof Lambda lambda) {
                pushAll(call.args);
                enter(lambda, call.args.length, false);
                return;
            }
            stacks.callee = call.function;
            result = call.function.apply(call.args);
        }
        if (result instanceof Request.Exit exit) {
            exit(exit);
        } else {
            stacks.push(result, stacks.pc);
        }
    }

    private void pushAll(Term[] terms) {
        for (Term term : terms) {
            stacks.push(term, stacks.pc);
        }
    }

    /** Pushes a frame that hands the next returned value to the call's continuation. */
    private void await(Request.Call call) {
        stacks.enter(resume);
        stacks.push(call, 0);
    }

    /** Enters a function whose arguments are on the value stack. A last call reuses the caller's frame. */
    void enter(Lambda lambda, int count, boolean isLast) {
        if (count != lambda.arity()) {
            throw language.wrongCount(lambda, count);
        }
        tick();
        Region body = lambda.compile();
        if (listener != null && !lambda.name.isEmpty() && listener.watches(lambda.name)) {
            trace(listener, lambda, stacks.pop(count));
        }
        if (isLast && listener == null) {
            stacks.code = body.code;
            stacks.pc = 0;
        } else {
            stacks.enter(body.code);
        }
        stacks.top -= count;
        for (int i = 0; i < count; i++) {
            stacks.bindings.bind(lambda.parameter(i), stacks.values[stacks.top + i]);
        }
        runIfTranslated(body);
    }

    /**
     * Runs the region's JVM code, if it has any. The interpreter must be at the region's start, and resumes at its end.
     */
    void runIfTranslated(Region region) {
        CompiledRegion translation = listener == null && functionRuntime.hasRoom() ? region.use(jit, workload) : null;
        if (translation != null) {
            Term result = translation.run(functionRuntime);
            stacks.pc = region.end;
            deliver(result);
        }
    }

    private void trace(Listener target, Lambda lambda, Term[] args) {
        int depth = traced.size();
        traced.push(stacks.frames.size);
        target.onPort(TraceListener.Port.CALL, lambda, List.of(args), depth);
        await(new Request.Call(lambda, args, value -> {
            traced.pop();
            target.onPort(TraceListener.Port.RETURN, lambda, List.of(value), depth);
            return value;
        }));
        pushAll(args);
    }

    private void exit(Request.Exit exit) {
        if (exit.catcher.entries < stacks.entries) {
            // The exit leads outside this entry of the evaluator, so it is returned as the entry's result.
            stacks.code = halt;
            stacks.push(exit, 0);
            return;
        }
        stacks.exitTo(exit.catcher);
        forgetAbandonedCalls();
        int address = exit.catcher.address;
        int label = exit.segment == Request.Exit.OUT ? address + 1 : address + 3 + exit.segment;
        stacks.push(exit.value, stacks.code.words[label]);
        tick();
    }

    /** Drops the traced calls that an exit has left without a return. */
    private void forgetAbandonedCalls() {
        while (!traced.isEmpty() && traced.peek() >= stacks.frames.size) {
            traced.pop();
        }
    }

    /** Returns the variables that were bound last and are bound still, the innermost first. */
    public List<Symbol> boundVariables(int most) {
        return stacks.bindings.latest(most);
    }

    /** Returns the name of the built-in that was called last. */
    public String calleeName() {
        return stacks.callee == null ? "" : stacks.callee.name;
    }

    /** Returns the innermost calls of named functions, the innermost first. */
    public List<Activation> backtrace(int most) {
        return stacks.backtrace(most);
    }

    /**
     * Returns the site of the current instruction, or else of the nearest call that led to it; null if there is none.
     */
    public @Nullable Site site() {
        return stacks.site();
    }
}
