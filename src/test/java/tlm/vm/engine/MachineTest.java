package tlm.vm.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static tlm.vm.IrProgram.X;
import static tlm.vm.IrProgram.Y;
import static tlm.vm.IrProgram.Z;
import static tlm.vm.IrProgram.add;
import static tlm.vm.IrProgram.number;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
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
    void recursionIsNotBoundedByTheJavaStack(Tuning tuning) throws InterruptedException, ExecutionException {
        ir.rule(ir.call("depth", number(0), number(0)));
        Pattern inner = new Pattern.Variable(3);
        ir.rule(
                ir.call("depth", X, Y),
                less(number(0), X),
                add(X, number(-1), Z),
                ir.call("depth", Z, inner),
                add(inner, number(1), Y));
        Machine machine = ir.ask(ir.call("depth", number(400_000), X), tuning);
        FutureTask<List<Long>> search = new FutureTask<>(() -> IrProgram.answers(machine, 1));
        // This stack holds the calls that the machine keeps open at once, but far from all of these.
        new Thread(null, search, "search", 8 << 20).start();
        assertThat(search.get()).containsExactly(400_000L);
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
        // The call is not the last goal, so its caller waits on the Java stack.
        ir.rule(ir.call("loop"), new Goal.Repeat(), Goal.FAIL);
        Machine machine = new Machine(
                List.of(),
                all(ir.call("loop"), new Goal.Unify(X, Y)),
                cancellation,
                new RuntimeOptions(Long.MAX_VALUE, Tools.JIT, tuning));
        assertThatThrownBy(machine::next).isInstanceOf(Stopped.class);
        assertThat(machine.safepoint().steps()).isBetween(90_000L, 110_000L);
    }

    @ParameterizedTest
    @MethodSource("tunings")
    void choicesMadeWhileCallersWaitKeepTheirWholeContinuations(Tuning tuning) {
        ir.rule(ir.call("pick", X), new Goal.Any(List.of(ir.call("digit", X), new Goal.Unify(X, number(7)))));
        ir.fact("pick", 9);
        ir.rule(ir.call("tenMore", X), ir.call("pick", Y), add(Y, number(10), X));
        assertThat(answers(tuning, ir.call("tenMore", Y), add(Y, number(100), X)))
                .containsExactly(111L, 112L, 113L, 117L, 119L);
    }
}
