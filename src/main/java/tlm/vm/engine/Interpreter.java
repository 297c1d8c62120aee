package tlm.vm.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tlm.term.Atom;
import tlm.term.Int;
import tlm.term.Term;
import tlm.vm.TraceListener;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Op;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.BacktrackState;
import tlm.vm.trail.Frame;

/** Runs the relational instructions of one clause, as far as its next call, its end or a failure. */
final class Interpreter {
    private static final int NO_GUARD = -1;

    private final MachineState state;
    private final BacktrackState backtracking;
    private final Tracer tracer;
    private final Registers registers;
    private final TermInstructions terms;
    private final NumberInstructions numbers;
    private boolean isRunning;

    /** The address that a failure jumps to while a guard is open; otherwise {@link #NO_GUARD}. */
    private int guard = NO_GUARD;

    Interpreter(MachineState state, Tracer tracer) {
        this.state = state;
        this.tracer = tracer;
        backtracking = state.backtracking;
        registers = new Registers(state);
        terms = new TermInstructions(registers, state);
        numbers = new NumberInstructions(registers, state.machine);
    }

    /** Returns one of the {@link MachineState}'s outcomes, or {@link Trampoline#ANSWERED}. */
    int run(ResumePoint resumePoint, Term[] values) {
        registers.enter(resumePoint, values);
        isRunning = true;
        int[] words = resumePoint.code.words;
        int pc = resumePoint.address;
        while (pc >= 0) {
            pc = step(words, pc);
            if (pc == Op.BACKTRACK && guard != NO_GUARD) {
                pc = failGuard();
            }
        }
        isRunning = false;
        return pc;
    }

    private int step(int[] words, int pc) {
        return switch (Op.of(words[pc])) {
            case GET_CONSTANT -> terms.getConstant(words, pc);
            case GET_LIST -> terms.getList(words, pc);
            case GET_STRUCT -> terms.getStruct(words, pc);
            case UNIFY -> terms.unify(words, pc);
            case PUT -> terms.put(words, pc);
            case PUT_LIST -> terms.putList(words, pc);
            case PUT_STRUCT -> terms.putStruct(words, pc);
            case ADD -> numbers.add(words, pc);
            case SUBTRACT -> numbers.subtract(words, pc);
            case MULTIPLY -> numbers.multiply(words, pc);
            case DIVIDE -> numbers.divide(words, pc);
            case NEGATE -> numbers.negate(words, pc);
            case LESS -> numbers.less(words, pc);
            case SAME -> terms.same(words, pc);
            case IS_KIND -> terms.isKind(words, pc);
            case JUMP -> words[pc + 1];
            case GUARD -> openGuard(words, pc);
            case COMMIT -> commitGuard(pc);
            case TRY -> choose(pc);
            case MARK -> mark(words, pc, backtracking.depth());
            case MARK_CALL -> mark(words, pc, state.depthAtCall);
            case CUT -> cut(words, pc);
            case CALL, EXECUTE -> call(words, pc);
            case PROCEED -> MachineState.SUCCEEDED;
            case INVOKE -> invoke(words, pc);
            case BAG_OPEN -> terms.openBag(words, pc);
            case BAG_ADD -> terms.addToBag(words, pc);
            case BAG_CLOSE -> terms.closeBag(words, pc);
            case TRACE -> trace(words, pc);
            case ANSWER -> Trampoline.ANSWERED;
            default -> throw new IllegalStateException("opcode " + words[pc]);
        };
    }

    private int call(int[] words, int pc) {
        Code code = registers.code;
        Term[] args = registers.getAll(words, pc + 2);
        if (Op.of(words[pc]) == Op.CALL) {
            ResumePoint back = code.entryOf(pc);
            back.calls++;
            state.continuation = new Frame(state.continuation, back, registers.save(back));
        }
        state.caller = code;
        return state.callLater((Procedure) code.links[words[pc + 1]], args);
    }

    private int choose(int pc) {
        Code code = registers.code;
        ResumePoint other = code.entryOf(pc);
        state.chooseBranch(other, registers.save(other));

        return pc + 3 + other.registers.length;
    }

    private int mark(int[] words, int pc, int depth) {
        registers.values[words[pc + 1]] = Int.of(depth);
        return pc + 2;
    }

    private int cut(int[] words, int pc) {
        backtracking.cutTo((int) ((Int) registers.values[words[pc + 1]]).value);
        return pc + 2;
    }

    private int openGuard(int[] words, int pc) {
        guard = words[pc + 1];
        backtracking.openGuard();
        return pc + 2;
    }

    private int commitGuard(int pc) {
        guard = NO_GUARD;
        backtracking.commitGuard();
        return pc + 1;
    }

    private int failGuard() {
        int otherwise = guard;
        guard = NO_GUARD;
        backtracking.undoGuard();
        return otherwise;
    }

    private int invoke(int[] words, int pc) {
        Primitive primitive = (Primitive) registers.code.links[words[pc + 1]];
        return state.invoke(primitive, registers.getAll(words, pc + 2)) ? pc + 3 + words[pc + 2] : Op.BACKTRACK;
    }

    private int trace(int[] words, int pc) {
        tracer.report((TraceListener.Port) registers.code.links[words[pc + 1]], registers.values);
        return pc + 2;
    }

    /** Clears the registers between runs, since a stale one could keep a large dead term alive. */
    void clear() {
        Arrays.fill(registers.values, Atom.NIL);
    }

    @Nullable
    Procedure running() {
        return isRunning ? registers.code.owner : null;
    }
}
