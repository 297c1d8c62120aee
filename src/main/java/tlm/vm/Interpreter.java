package tlm.vm;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import tlm.term.Int;
import tlm.term.Struct;
import tlm.term.Term;

/** The dispatch loop, and the instructions that call, return, choose and backtrack. */
final class Interpreter {
    private static final int ANSWERED = -2;
    private static final int EXHAUSTED = -3;
    private static final int NO_GUARD = -1;

    /** Calls and retries between two looks at the memory. */
    private static final int FUEL = 4096;

    private final Machine machine;
    private final Control control;
    private final Store store;
    private final Registers registers;
    private final TermInstructions terms;
    private final NumberInstructions numbers;
    private final Tracer tracer = new Tracer();

    private Frame continuation;
    private int resumeAt;
    /** Where a failure goes while a guard is open. */
    private int guard = NO_GUARD;

    /** The steps that are left before the next call is attended to, and the number of steps at which none will be. */
    private int fuel;

    private long emptyAt;
    private long nextLook;

    /** To name in messages. Never a helper. */
    private @Nullable Procedure lastAttended;

    private @Nullable Scheduler scheduler;
    /** The number of choices when the clause that has just been entered was called. */
    private int depthAtCall;

    Interpreter(Machine machine, Control control, Store store, Unifier unifier, Code question, Term[] arguments) {
        this.machine = machine;
        this.control = control;
        this.store = store;
        Runnable limits = machine::checkLimits;
        registers = new Registers(store, unifier, question);
        terms = new TermInstructions(registers, store, unifier, new Copier(limits));
        numbers = new NumberInstructions(registers, limits);
        registers.reserve(question.registers);
        registers.setArguments(arguments);
        continuation = new Frame(null, new Assembler().counted().emit(Op.ANSWER).finish(0, null, null), 0, new Term[0]);
    }

    /** Runs to the next answer; false if there is none. */
    boolean run() {
        int pc = resumeAt;
        resumeAt = Op.BACKTRACK;
        while (true) {
            while (pc >= 0) {
                pc = step(registers.code.words, pc);
            }
            if (pc != Op.BACKTRACK) {
                return pc == ANSWERED;
            }
            pc = backtrack();
        }
    }

    private int step(int[] words, int pc) {
        return switch (words[pc]) {
            case Op.GET_CONSTANT -> terms.getConstant(words, pc);
            case Op.GET_LIST -> terms.getList(words, pc);
            case Op.GET_STRUCT -> terms.getStruct(words, pc);
            case Op.UNIFY -> terms.unify(words, pc);
            case Op.PUT -> terms.put(words, pc);
            case Op.PUT_LIST -> terms.putList(words, pc);
            case Op.PUT_STRUCT -> terms.putStruct(words, pc);
            case Op.ADD -> numbers.add(words, pc);
            case Op.SUBTRACT -> numbers.subtract(words, pc);
            case Op.MULTIPLY -> numbers.multiply(words, pc);
            case Op.DIVIDE -> numbers.divide(words, pc);
            case Op.NEGATE -> numbers.negate(words, pc);
            case Op.LESS -> numbers.less(words, pc);
            case Op.SAME -> terms.same(words, pc);
            case Op.IS_KIND -> terms.isKind(words, pc);
            case Op.JUMP -> words[pc + 1];
            case Op.GUARD -> openGuard(words, pc);
            case Op.COMMIT -> commitGuard(pc);
            case Op.TRY -> choose(words, pc);
            case Op.MARK -> mark(words, pc, store.depth());
            case Op.MARK_CALL -> mark(words, pc, depthAtCall);
            case Op.CUT -> cut(words, pc);
            case Op.CALL, Op.EXECUTE -> call(words, pc);
            case Op.PROCEED -> proceed();
            case Op.INVOKE -> invoke(words, pc);
            case Op.BAG_OPEN -> terms.openBag(words, pc);
            case Op.BAG_ADD -> terms.addToBag(words, pc);
            case Op.BAG_CLOSE -> terms.closeBag(words, pc);
            case Op.TRACE -> trace(words, pc);
            case Op.ANSWER -> ANSWERED;
            default -> throw new IllegalStateException("opcode " + words[pc]);
        };
    }

    private int call(int[] words, int pc) {
        Procedure procedure = (Procedure) registers.code.links[words[pc + 1]];
        int kept = registers.gatherArguments(words, pc + 2);
        if (words[pc] == Op.CALL) {
            continuation = new Frame(continuation, registers.code, kept, registers.save(words, kept));
        }
        registers.passArguments();
        if (--fuel < 0 || control.isStopping()) {
            Supervisor.Verdict verdict = attendTo(procedure);
            if (verdict != Supervisor.Verdict.CALL) {
                return verdict == Supervisor.Verdict.FAIL ? Op.BACKTRACK : proceed();
            }
        }
        depthAtCall = store.depth();
        ClauseList candidates = procedure.candidates(registers.values);
        return candidates.size == 1 ? enter(candidates.clauses[0]) : tryFirst(candidates, procedure);
    }

    /** Looks ahead, so that no choice is left when only one clause can match. */
    private int tryFirst(ClauseList candidates, Procedure procedure) {
        if (procedure.clauses.size == 0) {
            machine.reportUndefined(procedure, registers.code.site);
        }
        Clause[] clauses = candidates.clauses;
        int end = candidates.size;
        if (end == 0) {
            return Op.BACKTRACK;
        }
        // The last clause needs no look: its own code fails as quickly.
        int first = ClauseList.nextAdmitting(clauses, 0, end - 1, registers.values);
        int second = ClauseList.nextAdmitting(clauses, first + 1, end, registers.values);
        if (second < end) {
            store.push(
                    new Choice.Clauses(continuation, registers.copyArguments(procedure.arity()), clauses, second, end));
        }
        return enter(clauses[first]);
    }

    private int enter(Clause clause) {
        registers.enter(clause.code);
        return 0;
    }

    private int proceed() {
        control.check();
        Frame frame = continuation;
        if (frame.parent != null) {
            continuation = frame.parent;
        }
        return registers.resume(frame.code, frame.address, frame.saved);
    }

    private int backtrack() {
        if (guard != NO_GUARD) {
            return failGuard();
        }
        if (--fuel < 0 || control.isStopping()) {
            look(running(), 0);
            // A scheduler acts only at calls, so the next one must find the tank empty.
            fill(tracer.isOn() || scheduler != null ? 0 : FUEL);
        }
        Choice choice = store.top();
        if (choice == null) {
            return EXHAUSTED;
        }
        store.undoTo(choice.trailSize);
        continuation = choice.continuation;
        return choice instanceof Choice.Clauses clauses
                ? retry(clauses)
                : choice instanceof Choice.Branch branch ? takeBranch(branch) : takeOther(choice);
    }

    private int takeOther(Choice choice) {
        store.pop();
        if (choice instanceof Choice.Action action) {
            return action.action.getAsBoolean() ? proceed() : Op.BACKTRACK;
        }
        return requireNonNull(scheduler).replaceFailedBranch() ? Op.BACKTRACK : EXHAUSTED;
    }

    private int retry(Choice.Clauses choice) {
        Clause clause = choice.clauses[choice.next];
        depthAtCall = store.depth() - 1;
        registers.setArguments(choice.saved);
        choice.next = ClauseList.nextAdmitting(choice.clauses, choice.next + 1, choice.end, choice.saved);
        if (choice.next == choice.end) {
            store.pop();
        }
        return enter(clause);
    }

    private int choose(int[] words, int pc) {
        store.push(new Choice.Branch(continuation, registers.save(words, pc + 2), registers.code, pc));
        return pc + 3 + words[pc + 2];
    }

    private int takeBranch(Choice.Branch choice) {
        store.pop();
        registers.resume(choice.code, choice.address + 2, choice.saved);
        return choice.code.words[choice.address + 1];
    }

    private int mark(int[] words, int pc, int depth) {
        registers.values[words[pc + 1]] = Int.of(depth);
        return pc + 2;
    }

    private int cut(int[] words, int pc) {
        store.cutTo((int) ((Int) registers.values[words[pc + 1]]).value);
        return pc + 2;
    }

    private int openGuard(int[] words, int pc) {
        guard = words[pc + 1];
        store.openGuard();
        return pc + 2;
    }

    private int commitGuard(int pc) {
        guard = NO_GUARD;
        store.commitGuard();
        return pc + 1;
    }

    private int failGuard() {
        int otherwise = guard;
        guard = NO_GUARD;
        store.undoGuard();
        return otherwise;
    }

    private int invoke(int[] words, int pc) {
        Primitive primitive = (Primitive) registers.code.links[words[pc + 1]];
        return primitive.body().run(machine, registers.getAll(words, pc + 2)) ? pc + 3 + words[pc + 2] : Op.BACKTRACK;
    }

    private int trace(int[] words, int pc) {
        tracer.report((TraceListener.Port) registers.code.links[words[pc + 1]], registers.values);
        return pc + 2;
    }

    /** The slow way into a call. Tracing keeps the tank empty, so that every call comes this way. */
    private Supervisor.Verdict attendTo(Procedure procedure) {
        lastAttended = procedure.helper == 0 ? procedure : lastAttended;
        look(procedure, procedure.arity());
        Supervisor.Verdict verdict = scheduler == null ? Supervisor.Verdict.CALL : scheduler.beforeCall(procedure);
        fill(tracer.isOn() ? 0 : scheduler == null ? FUEL : scheduler.patience());
        if (tracer.isOn() && verdict == Supervisor.Verdict.CALL && procedure.helper == 0) {
            continuation = tracer.wrap(new Struct(procedure.functor, arguments(procedure)), continuation, store);
        }
        return verdict;
    }

    /** Looks at the limits and lets go of garbage, if it is time to. */
    private void look(@Nullable Procedure procedure, int liveRegisters) {
        if (steps() >= nextLook || control.isStopping()) {
            nextLook = steps() + FUEL;
            registers.clearAbove(liveRegisters);
            Procedure named = procedure == null ? null : nameable(procedure);
            control.setRunning(named == null ? null : named.name());
            machine.checkLimits();
            store.tidy();
        }
    }

    private void fill(int amount) {
        emptyAt = steps() + amount;
        fuel = amount;
    }

    void drain() {
        fill(0);
    }

    long steps() {
        return emptyAt - fuel;
    }

    Term[] arguments(Procedure called) {
        return registers.copyArguments(called.arity());
    }

    void reserve(int count) {
        registers.reserve(count);
    }

    Frame continuation() {
        return continuation;
    }

    void setContinuation(Frame next) {
        continuation = next;
    }

    void setScheduler(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    void setTraceListener(@Nullable TraceListener listener) {
        tracer.setListener(listener);
        drain();
    }

    private @Nullable Procedure nameable(@Nullable Procedure procedure) {
        return procedure == null || procedure.helper != 0 ? lastAttended : procedure;
    }

    private @Nullable Procedure running() {
        return registers.code.owner;
    }

    @Nullable
    Procedure culprit() {
        return Blame.find(nameable(running()), continuation, store.top());
    }
}
