package tlm.vm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tlm.vm.IrProgram.X;
import static tlm.vm.IrProgram.Y;
import static tlm.vm.IrProgram.Z;
import static tlm.vm.IrProgram.add;
import static tlm.vm.IrProgram.number;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tlm.Tools;
import tlm.vm.Cancellation;
import tlm.vm.IrProgram;
import tlm.vm.RuntimeOptions;
import tlm.vm.Stopped;
import tlm.vm.Tuning;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Operator;
import tlm.vm.ir.Pattern;

/** The engine's control, without any language. Each test runs with the standard thresholds and with the least. */
class MachineTest {
    private final IrProgram ir = new IrProgram();

    MachineTest() {
        LongStream.of(1, 2, 3).forEach(digit -> ir.fact("digit", digit));
    }

    static Stream<Tuning> tunings() {
        return Stream.of(Tuning.STANDARD, IrProgram.LEAST);
    }

    private static Goal all(Goal... goals) {
        return new Goal.All(List.of(goals));
    }

    private static Goal less(Pattern a, Pattern b) {
        return new Goal.Arithmetic(Operator.LESS, List.of(a, b), () -> "test");
    }

    private List<Long> answers(Tuning tuning, Goal... question) {
        return IrProgram.answers(ir.ask(all(question), tuning), 100);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void backtrackingResumesTheLatestCallFirst(Tuning tuning) {
        ir.rule(ir.call("sum", X), ir.call("digit", Y), ir.call("digit", Z), less(Y, Z), add(Y, Z, X));
        assertThat(answers(tuning, ir.call("sum", X))).containsExactly(3L, 4L, 5L);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void aConditionGivesOnlyItsFirstAnswerAndItsFailureBindsNothing(Tuning tuning) {
        assertThat(answers(
                        tuning, new Goal.IfElse(all(ir.call("digit", Y), less(number(1), Y)), add(Y, Y, X), Goal.FAIL)))
                .containsExactly(4L);
        Goal halfway = all(new Goal.Unify(X, number(7)), less(X, number(0)));
        assertThat(answers(tuning, new Goal.IfElse(halfway, Goal.FAIL, ir.call("digit", X))))
                .containsExactly(1L, 2L, 3L);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void aCutDropsTheOtherClausesButNotTheCallersChoices(Tuning tuning) {
        Pattern.Variable mark = new Pattern.Variable(1);
        Goal body = all(new Goal.Mark(mark, /* atCall= */ true), ir.call("digit", X), new Goal.Cut(mark));
        ir.program.add(ir.call("first", X).procedure(), List.of(X), body, () -> "test");
        ir.fact("first", 9);
        assertThat(answers(tuning, ir.call("digit", Y), ir.call("first", Z), add(Y, Z, X)))
                .containsExactly(2L, 3L, 4L);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void aCollectionOutlastsTheBacktrackingThatFillsIt(Tuning tuning) {
        Pattern second = Pattern.list(List.of(number(1), X), Z);
        assertThat(answers(tuning, new Goal.Collect(Y, ir.call("digit", Y), second)))
                .containsExactly(2L);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void recursionIsNotBoundedByTheJavaStack(Tuning tuning) {
        ir.rule(ir.call("depth", number(0), number(0)));
        Pattern inner = new Pattern.Variable(3);
        ir.rule(
                ir.call("depth", X, Y),
                less(number(0), X),
                add(X, number(-1), Z),
                ir.call("depth", Z, inner),
                add(inner, number(1), Y));
        Machine machine = ir.ask(ir.call("depth", number(200_000), X), tuning);
        assertThat(IrProgram.answers(machine, 1)).containsExactly(200_000L);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void aRunningCallKeepsTheClausesThatItBeganWith(Tuning tuning) {
        Machine machine = ir.ask(ir.call("digit", X), tuning);
        assertThat(IrProgram.answers(machine, 1)).containsExactly(1L);
        ir.fact("digit", 4);
        ir.program.remove(ir.call("digit", X).procedure().clauses().get(1));
        assertThat(IrProgram.answers(machine, 9)).containsExactly(3L);
    }

    @Test
    void theLastMatchingClauseLeavesNoChoicePoint() {
        Machine machine = ir.ask(all(ir.call("digit", number(2)), new Goal.Unify(X, number(0))), Tuning.STANDARD);
        assertThat(machine.next()).isTrue();
        assertThat(machine.hasAlternatives()).isFalse();
    }

    @Test
    void arithmeticGrowsPastSixtyFourBitsAndRefusesAnUnknown() {
        Machine large = ir.ask(add(number(Long.MAX_VALUE), number(1), X), Tuning.STANDARD);
        assertThat(large.next()).isTrue();
        assertThat(large.result(0).deref()).hasToString("9223372036854775808");
        assertThatThrownBy(ir.ask(add(Y, number(1), X), Tuning.STANDARD)::next).isInstanceOf(ArithmeticFault.class);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void aBudgetOfStepsStopsALoopThatMakesNoCall(Tuning tuning) {
        Cancellation cancellation = new Cancellation();
        cancellation.stopAfter(100_000);
        Machine machine = new Machine(
                List.of(),
                all(new Goal.Repeat(), Goal.FAIL),
                cancellation,
                new RuntimeOptions(Long.MAX_VALUE, Tools.JIT, tuning));
        assertThatThrownBy(machine::next).isInstanceOf(Stopped.class);
        assertThat(machine.safepoint().steps()).isBetween(90_000L, 110_000L);
    }
}
