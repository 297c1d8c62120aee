package tlm.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import tlm.Tools;
import tlm.term.Int;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Operator;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/** A small program written straight in the intermediate form, for tests of the VM that need no dialect. */
public final class IrProgram {
    public static final Pattern X = new Pattern.Variable(0);
    public static final Pattern Y = new Pattern.Variable(1);
    public static final Pattern Z = new Pattern.Variable(2);

    /** Gives every threshold its least value. */
    public static final Tuning LEAST = new Tuning() {
        @Override
        public int valueOf(Threshold threshold) {
            return threshold.min();
        }
    };

    private static final Site SITE = () -> "test";
    private static final int MAX_CLAUSES_RUN = 500_000;

    public final Program program = new Program();

    private int clausesRun;

    /** Every rule begins with this, so that a search that should have ended fails its test instead of hanging. */
    private final Goal countClause = new Goal.Invoke(new Primitive("count", (machine, args) -> count()), List.of());

    private boolean count() {
        if (++clausesRun > MAX_CLAUSES_RUN) {
            throw new AssertionError("the search does not end");
        }
        return true;
    }

    public static Pattern number(long value) {
        return new Pattern.Constant(Int.of(value));
    }

    public static Goal add(Pattern a, Pattern b, Pattern sum) {
        return new Goal.Arithmetic(Operator.ADD, List.of(a, b, sum), SITE);
    }

    public Goal.Call call(String name, Pattern... args) {
        return new Goal.Call(program.procedure(name, args.length), List.of(args));
    }

    public void fact(String name, long... args) {
        Procedure procedure = program.procedure(name, args.length);
        program.add(procedure, LongStream.of(args).mapToObj(IrProgram::number).toList(), Goal.SUCCEED, SITE);
    }

    public void rule(Goal.Call head, Goal... body) {
        program.add(
                head.procedure(), head.args(), new Goal.All(List.of(countClause, new Goal.All(List.of(body)))), SITE);
    }

    /** Makes a machine that reports {@link #X}. */
    public Machine ask(Goal question, Tuning tuning) {
        return ask(question, new RuntimeOptions(Long.MAX_VALUE, Tools.JIT, tuning));
    }

    public Machine ask(Goal question, RuntimeOptions options) {
        clausesRun = 0;
        return new Machine(List.of(X), question, new Cancellation(), options);
    }

    /** Returns the integer values of {@link #X} in the next answers, up to a limit. */
    public static List<Long> answers(Machine machine, int limit) {
        List<Long> answers = new ArrayList<>();
        while (answers.size() < limit && machine.next()) {
            answers.add(((Int) machine.result(0).deref()).value);
        }
        return answers;
    }
}
