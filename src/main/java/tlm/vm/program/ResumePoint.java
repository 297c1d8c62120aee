package tlm.vm.program;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.vm.JitCompiler;
import tlm.vm.Translatable;
import tlm.vm.Workload;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.interpreter.Step;

/** A place where the search enters a clause from the heap: its start, the return from a call, or another branch. */
public final class ResumePoint extends Translatable<CompiledClauses> {
    public final Code code;
    public final int address;

    /** The registers that receive the saved values. */
    public final int[] registers;

    private final boolean mayTranslate;

    /** For a return point, a profile: the interpreted calls that were to return here, and the returns that left a choice point. */
    public long calls;

    public long choices;

    /** What the profile said when the clause was first to be translated; null until then. */
    private @Nullable Boolean needsFrame;

    private @Nullable Step step;

    public ResumePoint(Code code, int address, int[] registers, boolean mayTranslate) {
        this.code = code;
        this.address = address;
        this.registers = registers;
        this.mayTranslate = mayTranslate;
    }

    public ResumePoint(Code code, int address, int... registers) {
        this(code, address, registers, true);
    }

    /** The start of code whose first registers take arguments. */
    public static ResumePoint start(Code code, int arity) {
        int[] registers = new int[arity];
        for (int i = 0; i < arity; i++) {
            registers[i] = i;
        }
        return new ResumePoint(code, 0, registers);
    }

    public Step step() {
        if (step == null) {
            step = code.stepAt(address);
        }
        return step;
    }

    /** Like {@link #oftenFollowsChoice}, but it keeps its first answer, which the translator's thread may rely on. */
    public boolean needsFrame() {
        if (needsFrame == null) {
            needsFrame = oftenFollowsChoice();
        }
        return needsFrame;
    }

    public boolean oftenFollowsChoice() {
        return 4 * choices > calls;
    }

    /** True if the clause will later cut or collect for a goal that is running now, and so needs all of that goal's answers. */
    public boolean awaitsOutcome() {
        for (Instruction each : Instruction.of(code)) {
            boolean concludes = each.address() >= address && (each.opcode() == Op.CUT || each.opcode() == Op.BAG_ADD);
            if (concludes && IntStream.of(registers).anyMatch(register -> register == each.word(0))) {
                return true;
            }
        }
        return false;
    }

    @Override
    protected boolean isWhole() {
        return false;
    }

    @Override
    protected int size() {
        return code.words.length - address;
    }

    @Override
    protected Supplier<@Nullable CompiledClauses> prepare(JitCompiler jit) {
        return mayTranslate && !code.traces() ? jit.prepare(this) : () -> null;
    }

    @Override
    protected void translateCallees(JitCompiler jit, Workload workload) {
        Procedure.translateCallees(code, jit, workload);
    }
}
