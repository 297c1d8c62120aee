package tlm.vm;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.functional.CompiledRegion;
import tlm.vm.functional.Region;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;

/**
 * Translates bytecode to JVM methods. Each {@code prepare} runs on the search's thread, and returns the rest of the work,
 * which any thread may do. A translation is null for code that is better left to the interpreter.
 */
public interface JitCompiler {
    /**
     * True if translating some code is likely to repay its cost.
     *
     * @param share the part of the search's recent steps that were uses of this code, from 0 to 1
     * @param size its words of bytecode
     */
    boolean isHot(long uses, double share, int size, Workload workload);

    Supplier<@Nullable CompiledClauses> prepare(Procedure procedure);

    Supplier<@Nullable CompiledClauses> prepare(ResumePoint resumePoint);

    @Nullable
    CompiledRegion translate(Region region);

    /** Runs a translation, either at once or on another thread. */
    void start(Runnable translation, Workload workload);
}
