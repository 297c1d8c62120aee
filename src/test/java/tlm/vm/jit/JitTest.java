package tlm.vm.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tlm.EarlyTranslator;
import tlm.Tools;
import tlm.dialect.cgol.CgolDialect;
import tlm.dialect.epl.EplDialect;
import tlm.dialect.language.LanguageDialect;
import tlm.dialect.logos.LogosDialect;
import tlm.dialect.simple.SimpleDialect;
import tlm.session.Dialect;
import tlm.session.Recorder;
import tlm.session.Settings;
import tlm.vm.IrProgram;
import tlm.vm.JitCompiler;
import tlm.vm.RuntimeOptions;
import tlm.vm.Tuning;
import tlm.vm.Workload;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.engine.Machine;
import tlm.vm.functional.CompiledRegion;
import tlm.vm.functional.Region;
import tlm.vm.ir.Goal;
import tlm.vm.program.Procedure;
import tlm.vm.program.ResumePoint;

/** Checks that hot code really is translated, since the other tests would also pass if nothing ever were. */
class JitTest {
    /** Decides as the product does, but waits for each translation. */
    private static final class Counter extends EarlyTranslator {
        int made;

        Counter() {
            super(0);
        }

        @Override
        public boolean isHot(long uses, double share, int size, Workload workload) {
            return Jit.ON.isHot(uses, share, size, workload);
        }

        @Override
        public Supplier<CompiledClauses> prepare(Procedure procedure) {
            return () -> counted(super.prepare(procedure).get());
        }

        @Override
        public Supplier<CompiledClauses> prepare(ResumePoint resumePoint) {
            return () -> counted(super.prepare(resumePoint).get());
        }

        @Override
        public CompiledRegion translate(Region region) {
            return counted(super.translate(region));
        }

        private <T> T counted(T translation) {
            made += translation == null ? 0 : 1;
            return translation;
        }
    }

    static Stream<Arguments> loops() {
        return Stream.of(
                Arguments.of(
                        new LanguageDialect(),
                        "$topic @f($number) $para @f $rule @f(0). $rule @f(N) $if $lt(0,N), $sub(N,1,M), @f(M). $end_para",
                        "@f(1).",
                        "@f(9000)."),
                Arguments.of(
                        new SimpleDialect(),
                        "f(0)\nf(x) if 0 LESS x and SUM(y 1 x) and f(y)\n",
                        "Does(f(1))",
                        "Does(f(9000))"),
                Arguments.of(new LogosDialect(), "f(0). f(N) :- N > 0, M := N - 1, f(M).", "f(1)?", "f(9000)?"),
                Arguments.of(new EplDialect(), "", "a.", "(a or b) and ".repeat(12) + "not a and not b."),
                Arguments.of(new CgolDialect(), "", "1", "for i in 1 to 9000 do i + 1"));
    }

    @ParameterizedTest
    @MethodSource("loops")
    void everyLanguageIsTranslatedOnceItIsHot(Dialect dialect, String program, String brief, String lasting) {
        Counter counter = new Counter();
        Recorder session = new Recorder(
                dialect,
                new Settings(
                        Long.MAX_VALUE,
                        new RuntimeOptions(Settings.DEFAULT.runtime().memory(), counter),
                        Set.of(),
                        null));
        session.load(program);
        session.ask(brief);
        assertThat(counter.made).isZero();
        assertThat(session.ask(lasting)).noneMatch(line -> line.startsWith("error"));
        assertThat(counter.made).isPositive();
    }

    @Test
    void aRuleOfThousandsOfClaimsIsLeftToTheInterpreter() {
        IrProgram ir = new IrProgram();
        ir.fact("q", 1);
        ir.rule(
                ir.call("p"),
                Collections.nCopies(8000, ir.call("q", IrProgram.X)).toArray(Goal[]::new));
        Procedure rule = ir.call("p").procedure();
        assertThat(Jit.ON.prepare(rule).get()).isNull();
        assertThat(Jit.ON.prepare(rule.clauses().get(0).resumePoint()).get()).isNull();
        assertThat(ir.ask(ir.call("p"), Tuning.STANDARD).next()).isTrue();
    }

    @Test
    void aLargeProgramIsTranslatedLaterAndByItsShares() {
        Workload small = new Workload(() -> 0);
        Workload large = new Workload(() -> 0);
        IrProgram ir = new IrProgram();
        ir.rule(ir.call("p"), Collections.nCopies(1000, ir.call("q")).toArray(Goal[]::new));
        for (int i = 0; i < 100; i++) {
            ir.call("p").procedure().use(Jit.OFF, large);
        }
        assertThat(Jit.ON.isHot(50_000, 0.01, 20, small)).isTrue();
        assertThat(Jit.ON.isHot(50_000, 0.01, 20, large)).isFalse();
        assertThat(Jit.ON.isHot(50_000, 1, 20, large)).isTrue();
        assertThat(Jit.ON.isHot(50_000_000, 0.01, 20, large)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTranslationThatArrivesLateIsUsedUnlessTheClausesHaveChanged(boolean changes) {
        IrProgram ir = new IrProgram();
        ir.fact("p", 1);
        Procedure procedure = ir.call("p", IrProgram.X).procedure();
        Workload workload = new Workload(() -> 0);
        List<Runnable> waiting = new ArrayList<>();
        JitCompiler slow = new EarlyTranslator(0) {
            @Override
            public void start(Runnable translation, Workload unused) {
                waiting.add(translation);
            }
        };
        assertThat(procedure.use(slow, workload)).isNull();
        if (changes) {
            ir.fact("p", 2);
        }
        waiting.forEach(Runnable::run);
        for (int i = 0; i < 1000; i++) {
            procedure.use(Jit.OFF, workload);
        }
        assertThat(procedure.translation() == null).isEqualTo(changes);
    }

    @Test
    void aLargeProgramIsTranslatedWhileItsSearchesGoOn() {
        IrProgram ir = new IrProgram();
        ir.fact("next", 1, 2);
        Goal.Call call = ir.call("next", IrProgram.number(1), IrProgram.X);
        ir.rule(ir.call("long"), Collections.nCopies(1000, call).toArray(Goal[]::new));
        Goal question = new Goal.All(List.of(new Goal.All(Collections.nCopies(100, ir.call("long"))), call));
        RuntimeOptions options = new RuntimeOptions(Long.MAX_VALUE, Jit.ON);
        Tools.await(
                "the translation",
                () -> {
                    Machine machine = ir.ask(question, options);
                    assertThat(IrProgram.answers(machine, 9)).containsExactly(2L);
                    return call.procedure().translation() != null;
                },
                isTranslated -> isTranslated);
    }
}
