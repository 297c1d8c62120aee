package tlm.vm;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.term.Atom;
import tlm.term.Term;

/**
 * Runs the functional instructions. Its stacks are on the heap, so depth is bounded by the memory limit alone. A function
 * in Java may enter it again, as a parser or a macro must, but only so deep.
 */
public final class Evaluator {
    private static final int FUEL = 4096;
    private static final int FIRST_SIZE = 256;
    private static final int MAX_ENTRIES = 25_000;

    /** What only the language can say. The errors that it throws come back to {@link #recover}. */
    public interface Language {
        /** The function that a term other than a {@link Callable} stands for. */
        Callable resolve(Term function);

        RuntimeException unbound(Symbol variable);

        RuntimeException wrongCount(Lambda function, int count);

        RuntimeException tooDeep();

        /** Says where to go on after an error, or throws. The stacks are still as the error found them. */
        Request recover(RuntimeException error);
    }

    /** Hears of each call of a named {@link Lambda}, with its arguments, and of its return, with its value. */
    public interface Listener {
        void onPort(TraceListener.Port port, String name, List<Term> terms, int depth);
    }

    /** Carries an exit through the Java code between two entries. */
    private static final class Unwinding extends RuntimeException {
        final Request.Exit exit;

        Unwinding(Request.Exit exit) {
            super(null, null, false, false);
            this.exit = exit;
        }
    }

    private final Language language;
    private final MemoryGauge memory;
    private final Bindings bindings = new Bindings();
    private final Frames frames = new Frames();
    private final Code halt = new Assembler().emit(Op.ANSWER).finish(0, null, null);
    private final Code resume = new Assembler().emit(Op.RESUME).finish(0, null, null);
    private Control control = new Control();
    private @Nullable Listener listener;
    private Term[] stack = new Term[FIRST_SIZE];
    private int top;
    private Code code = halt;
    private int pc;
    private @Nullable Catcher catcher;
    private int entries;
    private int fuel;

    /** The traced calls that are running. */
    private int traced;

    // For messages.
    private @Nullable Callable callee;

    public Evaluator(Language language, long memoryLimit) {
        this.language = language;
        memory = new MemoryGauge(memoryLimit);
    }

    public void setControl(Control control) {
        this.control = control;
    }

    public void setListener(Listener listener) {
        this.listener = listener;
    }

    /** The innermost. */
    public @Nullable Catcher catcher() {
        return catcher;
    }

    public void checkLimits() {
        control.check();
        if (memory.isExceeded()) {
            throw new MemoryExhausted(memory.limit(), null);
        }
    }

    /** Runs some Java with a variable bound. */
    public <T> T withBinding(Symbol symbol, Term value, Supplier<T> action) {
        int mark = bindings.size;
        bindings.bind(symbol, value);
        try {
            return action.get();
        } finally {
            bindings.undoTo(mark);
        }
    }

    /** However it ends, the stacks and the variables' bindings are left as they were. */
    public Term call(Callable function, Term... args) {
        if (entries == MAX_ENTRIES) {
            throw language.tooDeep();
        }
        Catcher before = new Catcher(Atom.NIL, catcher, code, pc, top, bindings.size, frames.size, entries);
        frames.push(code, pc, bindings.size);
        code = halt;
        pc = 0;
        entries++;
        try {
            return finish(new Request.Call(function, args, null));
        } finally {
            restore(before);
            catcher = before.outer;
            pc = before.address;
            if (--entries == 0) {
                traced = 0;
                stack = new Term[FIRST_SIZE];
                frames.tidy();
                bindings.tidy();
            }
        }
    }

    private Term finish(Request first) {
        Request request = first;
        while (true) {
            try {
                deliver(request);
                return run();
            } catch (Unwinding unwinding) {
                request = unwinding.exit;
                if (unwinding.exit.catcher.entries < entries) {
                    throw unwinding;
                }
            } catch (RuntimeException error) {
                request = language.recover(error);
            } catch (OutOfMemoryError e) {
                request = language.recover(new MemoryExhausted(memory.limit(), null));
            }
        }
    }

    private Term run() {
        while (true) {
            int[] words = code.words;
            int at = pc;
            switch (words[at]) {
                case Op.PUSH -> push(code.constants[Operand.index(words[at + 1])], at + 2);
                case Op.LOAD -> push(valueOf((Symbol) code.links[words[at + 2]]), at + 3);
                case Op.SET -> {
                    ((Symbol) code.links[words[at + 1]]).value = stack[top - 1];
                    pc = at + 2;
                }
                case Op.DROP -> {
                    top--;
                    pc = at + 1;
                }
                case Op.JUMP -> pc = words[at + 1];
                case Op.JUMP_IF_NIL -> pc = stack[--top] == Atom.NIL ? words[at + 1] : at + 2;
                case Op.APPLY, Op.APPLY_LAST -> apply(words, at);
                case Op.RETURN -> leave();
                case Op.ANSWER -> {
                    return stack[--top];
                }
                default -> stepOther(words, at);
            }
        }
    }

    private void stepOther(int[] words, int at) {
        pc = at + 2;
        switch (words[at]) {
            case Op.JUMP_OR_DROP -> {
                pc = stack[top - 1] == Atom.NIL ? pc : words[at + 1];
                top -= stack[top - 1] == Atom.NIL ? 1 : 0;
            }
            case Op.LOOP -> {
                tick();
                pc = words[at + 1];
            }
            case Op.BIND -> bindings.bind((Symbol) code.links[words[at + 1]], stack[--top]);
            case Op.UNBIND -> bindings.undo(words[at + 1]);
            case Op.APPLY_VALUE -> {
                pc = at + 3;
                Term[] args = pop(words[at + 2]);
                deliver(new Request.Call(resolve(stack[--top]), args, null));
            }
            case Op.CATCH -> {
                catcher = new Catcher(stack[top - 1], catcher, code, at, top - 1, bindings.size, frames.size, entries);
                pc = at + 3 + words[at + 2];
            }
            case Op.UNCATCH -> {
                catcher = requireNonNull(catcher).outer;
                pc = at + 1;
            }
            case Op.RESUME -> {
                Term value = stack[--top];
                Request.Call call = (Request.Call) stack[--top];
                leave();
                deliver(requireNonNull(call.next).apply(value));
            }
            default -> throw new IllegalStateException("opcode " + words[at]);
        }
    }

    private void push(Term value, int next) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, top + top / 2);
        }
        stack[top++] = value;
        pc = next;
    }

    private Term[] pop(int count) {
        top -= count;
        return Arrays.copyOfRange(stack, top, top + count);
    }

    private Term valueOf(Symbol variable) {
        Term value = variable.value;
        if (value == null) {
            pc++;
            throw language.unbound(variable);
        }
        return value;
    }

    private Callable resolve(Term function) {
        return function instanceof Callable callable ? callable : language.resolve(function);
    }

    private void apply(int[] words, int at) {
        Symbol symbol = (Symbol) code.links[words[at + 2]];
        int count = words[at + 3];
        pc = at + 4;
        Callable function = symbol.function == null ? language.resolve(symbol) : symbol.function;
        if (function instanceof Lambda lambda) {
            enter(lambda, count, words[at] == Op.APPLY_LAST);
            return;
        }
        callee = function;
        Term result = count == 1
                ? function.apply(stack[--top])
                : count == 2 ? function.apply(stack[top -= 2], stack[top + 1]) : function.apply(pop(count));
        if (result instanceof Request) {
            deliver(result);
        } else {
            push(result, at + 4);
        }
    }

    /** Pushes a value, or carries out requests until there is one or some code has been entered. */
    private void deliver(Term first) {
        Term result = first;
        while (result instanceof Request.Call call) {
            tick();
            if (call.next != null) {
                await(call);
            }
            if (call.function instanceof Lambda lambda) {
                for (Term arg : call.args) {
                    push(arg, pc);
                }
                enter(lambda, call.args.length, false);
                return;
            }
            callee = call.function;
            result = call.function.apply(call.args);
        }
        if (result instanceof Request.Exit exit) {
            exit(exit);
        } else {
            push(result, pc);
        }
    }

    /** The next value to be returned goes to what comes after the call. */
    private void await(Request.Call call) {
        frames.push(code, pc, bindings.size);
        code = resume;
        push(call, 0);
    }

    private void enter(Lambda lambda, int count, boolean isLast) {
        if (count != lambda.parameters.length) {
            throw language.wrongCount(lambda, count);
        }
        tick();
        Code next = lambda.code == null ? lambda.compile() : lambda.code;
        if (listener != null && !lambda.name.isEmpty()) {
            trace(listener, lambda, pop(count));
        }
        if (!isLast || listener != null) {
            frames.push(code, pc, bindings.size);
        }
        top -= count;
        for (int i = 0; i < count; i++) {
            bindings.bind(lambda.parameters[i], stack[top + i]);
        }
        code = next;
        pc = 0;
    }

    private void trace(Listener hearer, Lambda lambda, Term[] args) {
        int depth = traced++;
        hearer.onPort(TraceListener.Port.CALL, lambda.name, List.of(args), depth);
        await(new Request.Call(lambda, args, value -> {
            traced = depth;
            hearer.onPort(TraceListener.Port.RETURN, lambda.name, List.of(value), depth);
            return value;
        }));
        for (Term arg : args) {
            push(arg, pc);
        }
    }

    private void leave() {
        int frame = --frames.size;
        bindings.undoTo(frames.marks[frame]);
        code = frames.codes[frame];
        pc = frames.addresses[frame];
    }

    private void exit(Request.Exit exit) {
        if (exit.catcher.entries < entries) {
            throw new Unwinding(exit);
        }
        restore(exit.catcher);
        catcher = exit.catcher;
        int address = exit.catcher.address;
        push(exit.value, code.words[exit.segment == Request.Exit.OUT ? address + 1 : address + 3 + exit.segment]);
        tick();
    }

    private void restore(Catcher state) {
        bindings.undoTo(state.bindings);
        frames.size = state.frames;
        top = state.values;
        code = state.code;
    }

    /** Counts a step of work, and now and then looks at the limits. */
    public void tick() {
        if (--fuel < 0 || control.isStopping()) {
            fuel = FUEL;
            control.setRunning(name(code).isEmpty() ? null : name(code));
            checkLimits();
        }
    }

    private static String name(Code running) {
        return running.links.length == 0 ? "" : ((Lambda) running.links[0]).name;
    }

    /** The function in Java that was called last. */
    public String calleeName() {
        return callee == null ? "" : callee.name;
    }

    /** The names of the innermost running functions, the innermost first. */
    public List<String> backtrace(int most) {
        return IntStream.rangeClosed(0, frames.size)
                .mapToObj(i -> name(i == 0 ? code : frames.codes[frames.size - i]))
                .filter(name -> !name.isEmpty())
                .limit(most)
                .toList();
    }

    /** Of the instruction that is being carried out, or else of the nearest call that led to it. */
    public @Nullable Site site() {
        Site site = code.siteNear(pc);
        for (int i = frames.size - 1; site == null && i >= 0; i--) {
            site = frames.codes[i].siteNear(frames.addresses[i]);
        }
        return site;
    }
}
