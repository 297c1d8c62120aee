package tlm;

import java.util.function.Supplier;
import tlm.vm.JitCompiler;
import tlm.vm.Workload;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.functional.CompiledRegion;
import tlm.vm.functional.Region;
import tlm.vm.jit.Jit;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;

/** Translates code after so many uses, and waits for the translation, so that a test runs the same way every time. */
public class EarlyTranslator implements JitCompiler {
    private final long threshold;

    public EarlyTranslator(long threshold) {
        this.threshold = threshold;
    }

    @Override
    public boolean isHot(long uses, double share, int size, Workload workload) {
        return uses > threshold;
    }

    @Override
    public void start(Runnable translation, Workload workload) {
        translation.run();
    }

    @Override
    public Supplier<CompiledClauses> prepare(Procedure procedure) {
        return Jit.ON.prepare(procedure);
    }

    @Override
    public Supplier<CompiledClauses> prepare(ResumePoint resumePoint) {
        return Jit.ON.prepare(resumePoint);
    }

    @Override
    public CompiledRegion translate(Region region) {
        return Jit.ON.translate(region);
    }
}
