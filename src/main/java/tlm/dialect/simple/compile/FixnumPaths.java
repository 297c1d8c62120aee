package tlm.dialect.simple.compile;

import java.util.ArrayList;
import java.util.List;
import tlm.dialect.simple.syntax.Builtin;
import tlm.term.Int;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Kind;
import tlm.vm.ir.Operator;
import tlm.vm.ir.Pattern;

/**
 * Puts the VM's own instructions in front of an arithmetic relation, for the common case that its known arguments are
 * integers of 64 bits. Any other case goes to the built-in, which has the decimals, the words and the errors.
 */
final class FixnumPaths {
    private static final Pattern ZERO = new Pattern.Constant(Int.of(0));

    private final List<Pattern> args;
    private final int firstNew;
    private final Goal general;

    /** A variable whose number is {@code firstNew} or more has not been used before, so it is the unknown. */
    FixnumPaths(List<Pattern> args, int firstNew, Goal general) {
        this.args = args;
        this.firstNew = firstNew;
        this.general = general;
    }

    Goal of(Builtin builtin) {
        return switch (builtin) {
            case SUM, PLUS -> sum(args.get(0), args.get(1), args.get(2));
            case MINUS -> sum(args.get(1), args.get(2), args.get(0));
            case TIMES, MULTIPLY -> computing(Operator.MULTIPLY, args.get(0), args.get(1), args.get(2));
            case PROD -> product(args.get(0), args.get(1), args.get(2), args.size() == 3 ? ZERO : args.get(3));
            case LESS, BELOW -> comparing(less(0, 1));
            case ABOVE -> comparing(less(1, 0));
            case AT_LEAST -> comparing(new Goal.Not(less(0, 1)));
            case AT_MOST -> comparing(new Goal.Not(less(1, 0)));
            default -> general;
        };
    }

    /**
     * Negates a goal. A leading test of kinds is moved outside the negation, so that a negated comparison needs no
     * choice point.
     */
    static Goal negation(Goal goal) {
        return goal instanceof Goal.IfElse it
                        && it.condition() instanceof Goal.All test
                        && test.goals().stream().allMatch(Goal.IsKind.class::isInstance)
                ? new Goal.IfElse(test, new Goal.Not(it.then()), new Goal.Not(it.otherwise()))
                : new Goal.Not(goal);
    }

    private Goal sum(Pattern x, Pattern y, Pattern z) {
        if (isNew(x) || isNew(y)) {
            return isNew(x) ? computing(Operator.SUBTRACT, z, y, x) : computing(Operator.SUBTRACT, z, x, y);
        }
        return computing(Operator.ADD, x, y, z);
    }

    private Goal product(Pattern x, Pattern y, Pattern z, Pattern remainder) {
        if (!isNew(x) && !isNew(y)) {
            return args.size() == 3 && isNew(z) ? computing(Operator.MULTIPLY, x, y, z) : general;
        }
        Pattern divisor = isNew(x) ? y : x;
        Goal test = Goals.all(areFixnums(z, divisor), new Goal.Not(new Goal.Same(divisor, ZERO)));
        return new Goal.IfElse(test, instruction(Operator.DIVIDE, z, divisor, isNew(x) ? x : y, remainder), general);
    }

    private Goal computing(Operator operator, Pattern left, Pattern right, Pattern result) {
        return new Goal.IfElse(areFixnums(left, right), instruction(operator, left, right, result), general);
    }

    private Goal comparing(Goal test) {
        return new Goal.IfElse(areFixnums(args.get(0), args.get(1)), test, general);
    }

    private Goal less(int left, int right) {
        return instruction(Operator.LESS, args.get(left), args.get(right));
    }

    private boolean isNew(Pattern pattern) {
        return pattern instanceof Pattern.Variable variable && variable.id() >= firstNew;
    }

    private static Goal areFixnums(Pattern... inputs) {
        List<Goal> tests = new ArrayList<>();
        for (Pattern input : inputs) {
            if (!(input instanceof Pattern.Constant constant && constant.value() instanceof Int)) {
                tests.add(new Goal.IsKind(Kind.FIXNUM, input));
            }
        }
        return new Goal.All(tests);
    }

    /** Returns the arithmetic instruction. It cannot raise an error on these inputs, so it needs no place in the source. */
    private static Goal instruction(Operator operator, Pattern... operands) {
        return new Goal.Arithmetic(operator, List.of(operands), Goals.LIBRARY);
    }
}
