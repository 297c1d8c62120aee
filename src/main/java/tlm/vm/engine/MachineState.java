package tlm.vm.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.term.unify.Unifier;
import tlm.vm.Cancellation;
import tlm.vm.JitCompiler;
import tlm.vm.Threshold;
import tlm.vm.Workload;
import tlm.vm.bytecode.Assembler;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Op;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Alternatives;
import tlm.vm.program.Clause;
import tlm.vm.program.ClauseList;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.ChoicePoint;
import tlm.vm.trail.Frame;

/**
 * The registers of a search, and the operations that running code, interpreted or compiled, performs on them. Such code
 * runs until it has an outcome, and the {@link Trampoline} goes on from there. All of this is public only for the other
 * packages of the VM and for generated code, which finds members by name; a dialect must not use it.
 *
 * <p>Allocating a {@link Frame} for each call is slow, and most calls return without leaving a choice point. So both tiers call on the Java stack, and frames are made lazily, by <em>stack reification</em>. A callee that needs
 * the whole continuation (to leave a choice point, because too many calls are open, or because a scheduler or a tracer
 * wants its turn) returns {@link #CALLING} or {@link #UNWOUND}. Each waiting caller then {@linkplain #unwind adds its frame} and passes
 * the unwinding on.
 *
 * <p>For example, p calls q and q calls r, all compiled, and r has two matching clauses. It notes its own call with
 * {@link #requestCall} and returns; q adds its frame, then p; and the trampoline calls r again with both frames in the
 * continuation.
 *
 * <p>The invariant is that {@link #continuation} lacks exactly the frames of the callers that wait on the Java stack.
 * So nothing may capture it, in a choice point or otherwise, while {@link #isAwaited} is true. The one exception is a choice point whose maker
 * waits on the Java stack too. That either ends there, or is {@linkplain #unwindChoice completed} by the unwinding.
 */
public final class MachineState {
    public static final int FAILED = Op.BACKTRACK;
    public static final int SUCCEEDED = -2;

    /** The outcome that asks the trampoline to make the call that {@link #requestCall} has noted. */
    public static final int CALLING = -3;

    /** The outcome that asks the trampoline to go on with the innermost frame that unwinding has made. */
    public static final int UNWOUND = -4;

    /** The outcome of the code that ends every question. */
    public static final int ANSWERED = -5;

    /** The bit of a depth that is set if a caller waits on the Java stack. */
    public static final int AWAITED = 1;

    /** The bit of a depth that is set if that caller cuts as soon as the call succeeds, and so wants only one answer. */
    public static final int CUT_FOLLOWS = 2;

    /** What each call on the Java stack adds to a depth, above those two bits. */
    public static final int ONE_CALL = 4;

    /** The destinations of {@link #fill} other than the arguments of a structure, which count from 0. */
    public static final int RESULT = -1;

    public static final int HEAD = -2;
    public static final int TAIL = -3;

    /** The number of calls that may be open on the Java stack before it is unwound. */
    private static final Threshold OPEN_CALLS = new Threshold("open calls", 1, 10_000);

    public final Machine machine;
    public final BacktrackState backtracking;

    /** The number of choice points that existed when the clause just entered was called. A cut returns to it. */
    public int depthAtCall;

    /**
     * The output of a call that was passed null in place of a new variable. Its caller restores the earlier value, so any other
     * call leaves it as it was.
     */
    public @Nullable Term result;

    public final JitCompiler jit;
    public final Workload workload;
    public Frame continuation;

    /** The number of calls and retries that are left before the next {@link Safepoint}. */
    int fuel;

    @Nullable
    Procedure callee;

    Term[] arguments = Frame.NO_VALUES;

    /** The code that made the latest call, which is named if the callee has no clauses. */
    public @Nullable Code caller;

    /** Null unless the search uses tabling. */
    @Nullable
    CallTables tables;

    private final int maxDepth;
    private final Unifier unifier;
    private final Cancellation cancellation;

    /** Stands before the chain of frames that the present unwinding has made: its parent is the innermost of them. */
    private final Frame anchor;

    /** The other end of that chain. It is the anchor while the chain is empty. */
    private Frame outermost;

    /** The choice points that the present unwinding has left. Until it ends, each holds the frame before its continuation. */
    private final List<ChoicePoint> unwoundChoices = new ArrayList<>();

    MachineState(Machine machine, Unifier unifier, Cancellation cancellation, JitCompiler jit) {
        this.machine = machine;
        this.unifier = unifier;
        this.cancellation = cancellation;
        this.jit = jit;
        workload = new Workload(() -> machine.safepoint().steps());
        backtracking = machine.backtracking();
        maxDepth = machine.valueOf(OPEN_CALLS) * ONE_CALL;
        Code answer = new Assembler().emit(Op.ANSWER).finish(0, null, null);
        continuation = new Frame(null, new ResumePoint(answer, 0), Frame.NO_VALUES);
        anchor = new Frame(null, continuation.resumePoint, Frame.NO_VALUES);
        outermost = anchor;
    }

    /** True if callers wait on the Java stack, so that the continuation lacks their frames. */
    public static boolean isAwaited(int depth) {
        return (depth & AWAITED) != 0;
    }

    /** Returns the depth with its two bits set for a callee that the running code waits for. */
    public static int awaiting(int depth, boolean isCutNext) {
        return (depth & ~CUT_FOLLOWS) | AWAITED | (isCutNext ? CUT_FOLLOWS : 0);
    }

    /** Charges the fuel for a call. Returns false instead if the call must be left to the trampoline. */
    public boolean mayCall(Procedure procedure, int depth) {
        if (depth > maxDepth || (fuel <= 0 && !machine.safepoint().refuel(procedure))) {
            return false;
        }
        fuel--;
        return true;
    }

    /** Returns the code to run for a call from compiled code: the compiled procedure, or else its stub. */
    public CompiledClauses target(Procedure procedure, Code from) {
        CompiledClauses translation = procedure.translation();
        if (translation != null) {
            return translation;
        }
        caller = from;
        return procedure.callStub;
    }

    /** Puts a term where translated code has left room for it: in a part of the holder, or in {@link #result}. */
    public void fill(Term holder, int part, Term value) {
        if (part == RESULT) {
            result = value;
        } else if (part == TAIL) {
            ((Cons) holder).tail = value;
        } else if (part == HEAD) {
            ((Cons) holder).head = value;
        } else {
            ((Struct) holder).setArg(part, value);
        }
    }

    /** Returns the term or, if that is null, a new variable with which it {@linkplain #fill fills} the place. */
    public Term orVariable(Term holder, int part, @Nullable Term term) {
        if (term != null) {
            return term;
        }
        Var variable = backtracking.newVar();
        fill(holder, part, variable);
        return variable;
    }

    /** Notes a call for the trampoline to make, and returns {@link #CALLING}. */
    public int requestCall(Procedure procedure, Term[] args) {
        callee = procedure;
        arguments = args;
        return CALLING;
    }

    /** Does what {@link #requestCall} does, and refunds the fuel that {@link #mayCall} has charged for the call. */
    public int callAgain(Procedure procedure, Term[] args) {
        fuel++;
        return requestCall(procedure, args);
    }

    /** Adds a waiting caller's frame, outside those that this unwinding has made, and returns {@link #UNWOUND}. */
    public int unwind(ResumePoint resumePoint, Term[] saved) {
        Frame frame = new Frame(continuation, resumePoint, saved);
        outermost.parent = frame;
        outermost = frame;
        return UNWOUND;
    }

    /** Notes that the continuation of a choice point begins with the next frame that this unwinding adds. */
    public void unwindChoice(ChoicePoint choice) {
        choice.continuation = outermost;
        unwoundChoices.add(choice);
    }

    /**
     * Deals with a choice point that was pushed while callers waited, once its first alternative has an outcome other than
     * failure. Returns the outcome to pass on. If the choice point is to last, that makes the callers add their frames.
     *
     * @param older the number of choice points below it
     */
    public int settleChoice(ChoicePoint choice, int older, int outcome, int depth) {
        if (outcome == SUCCEEDED && backtracking.top() != choice) {
            return SUCCEEDED;
        } else if (outcome == SUCCEEDED && (depth & CUT_FOLLOWS) != 0) {
            backtracking.cutTo(older);
            return SUCCEEDED;
        }
        unwindChoice(choice);
        return outcome == SUCCEEDED ? UNWOUND : outcome;
    }

    void finishUnwinding() {
        if (outermost != anchor) {
            for (int i = unwoundChoices.size() - 1; i >= 0; i--) {
                ChoicePoint choice = unwoundChoices.remove(i);
                choice.continuation = requireNonNull(choice.continuation.parent);
            }
            continuation = requireNonNull(anchor.parent);
            anchor.parent = null;
            outermost = anchor;
        }
    }

    /**
     * Makes the frame for a call in advance, which is cheaper if the callee often leaves a choice point. Returns the
     * depth for the call. If callers are waiting, that is past the limit, so that the callee unwinds at once.
     */
    public int pushFrame(ResumePoint resumePoint, Term[] saved, int depth) {
        if (isAwaited(depth)) {
            unwind(resumePoint, saved);
            return maxDepth + ONE_CALL;
        }
        continuation = new Frame(continuation, resumePoint, saved);
        return depth + ONE_CALL;
    }

    /** Turns the open guard into a choice point for the other clauses of a call. */
    public void chooseClause(Alternatives others, Term[] args) {
        Clause[] clauses = others.clauses;
        backtracking.pushAtGuard(
                new ChoicePoint.Clauses(continuation, args, clauses, 0, clauses.length, others.arePrefiltered));
    }

    /** Pushes the choice point for the candidates of a call, from a position on. */
    public ChoicePoint.Clauses chooseAmong(ClauseList candidates, int next, Term[] args) {
        ChoicePoint.Clauses choice = new ChoicePoint.Clauses(
                continuation, args, candidates.clauses, next, candidates.end, candidates.isPrefiltered);
        backtracking.push(choice);
        return choice;
    }

    /** Returns the next clause of the newest choice point, and pops that if it has no other. */
    public Clause takeClause(ChoicePoint.Clauses choice) {
        depthAtCall = backtracking.depth() - 1;
        Clause clause = choice.take();
        if (choice.next == choice.end) {
            backtracking.pop();
        }
        return clause;
    }

    /** Charges the fuel for a retry on the Java stack, and polls if none is left. A loop may consist of nothing but retries. */
    public void chargeRetry() {
        if (--fuel < 0) {
            machine.safepoint().beforeRetry();
        }
    }

    public ChoicePoint chooseBranch(ResumePoint resumePoint, Term[] saved) {
        ChoicePoint choice = new ChoicePoint.Branch(continuation, saved, resumePoint);
        backtracking.push(choice);
        return choice;
    }

    public void chooseAction(BooleanSupplier action) {
        backtracking.push(new ChoicePoint.Action(continuation, action));
    }

    /**
     * True if the Java stack must unwind before a primitive runs: in a supervised search, a primitive may capture or
     * replace the continuation, which lacks the frames of waiting callers.
     */
    public boolean mustUnwindForPrimitive(int depth) {
        return isAwaited(depth) && backtracking.isSupervised();
    }

    public boolean invoke(Primitive primitive, Term[] args) {
        // This checks at every primitive, because the next safepoint may be thousands of slow primitives away.
        cancellation.check();
        if (tables != null && primitive.hasEffects()) {
            tables.beforeAction();
        }
        return primitive.body().run(machine, args);
    }

    public boolean unify(Term left, Term right) {
        Term a = left.deref();
        Term b = right.deref();
        if (a instanceof Var variable && !(b instanceof Var)) {
            return backtracking.bind(variable, b);
        } else if (a instanceof Int x && b instanceof Int y) {
            return x.value == y.value;
        }
        return a == b || unifier.unify(a, b);
    }

    /** Unifies a term with a constant, which must not be a variable. */
    public boolean unifyConstant(Term term, Term constant) {
        Term value = term.deref();
        if (value instanceof Var variable) {
            return backtracking.bind(variable, constant);
        }
        return value == constant || (!(value instanceof Atom) && unifier.unify(value, constant));
    }

    public boolean unifyNumber(Term term, long number) {
        Term value = term.deref();
        return value instanceof Var variable
                ? backtracking.bind(variable, Int.of(number))
                : value instanceof Int other && other.value == number;
    }

    /** True if the terms are already equal. It binds nothing. */
    public boolean same(Term left, Term right) {
        Term a = left.deref();
        Term b = right.deref();
        if (a instanceof Int x && b instanceof Int y) {
            return x.value == y.value;
        }
        return a == b || (!(a instanceof Atom) && unifier.same(a, b));
    }

    /** Unifies the arguments with a {@linkplain Clause#row row}. */
    public boolean match(Term[] constants, Term[] args) {
        for (int i = 0; i < constants.length; i++) {
            if (args[i] != constants[i] && !unifyConstant(args[i], constants[i])) {
                return false;
            }
        }
        return true;
    }
}
