package tlm.vm.functional;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.vm.JitCompiler;
import tlm.vm.Translatable;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;

/**
 * The unit that the second tier compiles: a function's body or a loop, which leaves one value.
 */
public final class Region extends Translatable<CompiledRegion> {

    public final Code code;
    public final int start;

    /** The address after its last instruction. */
    public final int end;

    public Region(Code code, int start, int end) {
        this.code = code;
        this.start = start;
        this.end = end;
    }

    public Lambda function() {
        return Lambda.of(code);
    }

    public List<Instruction> instructions() {
        return Instruction.between(code, start, end);
    }

    /** Regions are left out of the workload, so that no number of them makes a program large. */
    @Override
    protected boolean isWhole() {
        return false;
    }

    @Override
    protected int size() {
        return end - start;
    }

    /** Translation reads the symbols' functions, which the program may change, so all of it is done on the program's own thread. */
    @Override
    protected Supplier<@Nullable CompiledRegion> prepare(JitCompiler jit) {
        CompiledRegion translation = jit.translate(this);
        return () -> translation;
    }
}
