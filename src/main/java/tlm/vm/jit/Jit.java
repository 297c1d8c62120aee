package tlm.vm.jit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.vm.JitCompiler;
import tlm.vm.Workload;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.functional.CompiledRegion;
import tlm.vm.functional.Region;
import tlm.vm.jit.region.RegionTranslator;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;

/**
 * The values of {@code --jit}, which say when code is translated. Until something is, no other class of this package is
 * loaded, so a short run pays nothing.
 *
 * <p>The JVM needs tens of milliseconds to optimise a translation, and until then that is slower than the interpreter. A
 * small program can afford this for all of its hot code. It is translated early, and the search waits for each translation,
 * so that the JVM wastes no time on optimising the interpreter. A large program cannot: it stays in the interpreter, and
 * another thread translates only the code whose share of the search, and whose uses so far, promise to repay its size.
 */
public enum Jit implements JitCompiler {
    ON,
    OFF,
    /** Translates code at its first use, which is only good for testing. */
    ALWAYS;

    /** The most words of bytecode that a small program uses often. */
    private static final int SMALL_PROGRAM = 1000;

    /** The uses at which code of a small program is hot. */
    private static final int EARLY_USES = 1000;

    /** In a large program, the uses for each word at which code is hot if the search runs nothing else. */
    private static final int USES_PER_WORD = 100;

    /** What any translation costs, however short its code, counted in words. */
    private static final int OVERHEAD = 40;

    @Override
    public boolean isHot(long uses, double share, int size, Workload workload) {
        if (this != ON) {
            return this == ALWAYS;
        }
        return isSmall(workload) ? uses >= EARLY_USES : uses * share >= (double) USES_PER_WORD * (size + OVERHEAD);
    }

    private static boolean isSmall(Workload workload) {
        return workload.warmWords() <= SMALL_PROGRAM;
    }

    @Override
    public void start(Runnable translation, Workload workload) {
        if (this == ALWAYS || isSmall(workload)) {
            translation.run();
        } else {
            TranslatorThread.submit(translation);
        }
    }

    @Override
    public Supplier<@Nullable CompiledClauses> prepare(Procedure procedure) {
        return ProcedureTranslator.prepare(procedure);
    }

    @Override
    public Supplier<@Nullable CompiledClauses> prepare(ResumePoint resumePoint) {
        return ClauseTranslator.prepare(resumePoint);
    }

    @Override
    public @Nullable CompiledRegion translate(Region region) {
        return RegionTranslator.translate(region);
    }
}
