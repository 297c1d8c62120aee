package tlm.vm.interpreter;

import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Site;
import tlm.vm.bytecode.Instruction;
import tlm.vm.engine.ArithmeticFault;
import tlm.vm.engine.MachineState;
import tlm.vm.ir.Operator;

/** An arithmetic step. Each kind has a fast path for 64-bit integers, and leaves all else to {@link #general}. */
abstract class NumberStep extends InlineStep {
    private final Instruction instruction;
    private final Operator operator;
    private final int left;
    private final int right;
    private final int result;

    private NumberStep(Decoded from, Operator operator) {
        super(from);
        this.operator = operator;
        instruction = from.instruction();
        left = instruction.word(1);
        right = instruction.word(operator.inputs());
        result = instruction.word(operator.inputs() + 1);
    }

    static final class Add extends NumberStep {

        Add(Decoded from) {
            super(from, Operator.ADD);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            Term a = left(state, registers);
            Term b = right(state, registers);
            return a instanceof Int x && b instanceof Int y && Int.sumFits(x.value, y.value)
                    ? result(state, registers, Int.of(x.value + y.value))
                    : general(state, registers, a, b);
        }
    }

    static final class Subtract extends NumberStep {

        Subtract(Decoded from) {
            super(from, Operator.SUBTRACT);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            Term a = left(state, registers);
            Term b = right(state, registers);
            return a instanceof Int x && b instanceof Int y && Int.differenceFits(x.value, y.value)
                    ? result(state, registers, Int.of(x.value - y.value))
                    : general(state, registers, a, b);
        }
    }

    static final class Multiply extends NumberStep {

        Multiply(Decoded from) {
            super(from, Operator.MULTIPLY);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            Term a = left(state, registers);
            Term b = right(state, registers);
            return a instanceof Int x && b instanceof Int y && Int.productFits(x.value, y.value)
                    ? result(state, registers, Int.of(x.value * y.value))
                    : general(state, registers, a, b);
        }
    }

    static final class Divide extends NumberStep {

        Divide(Decoded from) {
            super(from, Operator.DIVIDE);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            Term a = left(state, registers);
            Term b = right(state, registers);
            return a instanceof Int x && b instanceof Int y && Int.quotientFits(x.value, y.value)
                    ? results(state, registers, Int.of(x.value / y.value), Int.of(x.value % y.value))
                    : general(state, registers, a, b);
        }
    }

    static final class Negate extends NumberStep {

        Negate(Decoded from) {
            super(from, Operator.NEGATE);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            Term a = left(state, registers);
            return a instanceof Int x && x.value != Long.MIN_VALUE
                    ? result(state, registers, Int.of(-x.value))
                    : general(state, registers, a, a);
        }
    }

    static final class Less extends NumberStep {

        Less(Decoded from) {
            super(from, Operator.LESS);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            Term a = left(state, registers);
            Term b = right(state, registers);
            if (a instanceof Int x && b instanceof Int y) {
                return x.value < y.value ? next : failure;
            }
            return general(state, registers, a, b);
        }
    }

    final Term left(MachineState state, Term[] registers) {
        return get(state, registers, left).deref();
    }

    final Term right(MachineState state, Term[] registers) {
        return get(state, registers, right).deref();
    }

    final Step result(MachineState state, Term[] registers, Term value) {
        return match(state, registers, result, value) ? next : failure;
    }

    final Step results(MachineState state, Term[] registers, Term quotient, Term remainder) {
        return match(state, registers, result, quotient) && match(state, registers, instruction.word(4), remainder)
                ? next
                : failure;
    }

    final Step general(MachineState state, Term[] registers, Term a, Term b) {
        state.machine.checkLimits();
        requireNumber(a, 0);
        requireNumber(b, 1);
        try {
            return switch (operator) {
                case ADD -> result(state, registers, Numbers.add(a, b));
                case SUBTRACT -> result(state, registers, Numbers.subtract(a, b));
                case MULTIPLY -> result(state, registers, Numbers.multiply(a, b));
                case DIVIDE -> divideLarge(state, registers, a, b);
                case NEGATE -> result(state, registers, Numbers.negate(a));
                case LESS -> Numbers.less(a, b) ? next : failure;
            };
        } catch (Numbers.TooLarge e) {
            throw fault(ArithmeticFault.Reason.TOO_MANY_DIGITS, operator.inputs());
        }
    }

    private Step divideLarge(MachineState state, Term[] registers, Term a, Term b) {
        if (b.equals(Int.of(0))) {
            throw fault(ArithmeticFault.Reason.ZERO_DIVISOR, 1);
        }
        Term[] parts = Numbers.divide(a, b);
        return results(state, registers, parts[0], parts[1]);
    }

    private void requireNumber(Term input, int argument) {
        if (!Numbers.isNumber(input)) {
            throw fault(
                    input instanceof Var ? ArithmeticFault.Reason.UNBOUND_INPUT : ArithmeticFault.Reason.NOT_A_NUMBER,
                    argument);
        }
    }

    private ArithmeticFault fault(ArithmeticFault.Reason reason, int argument) {
        return new ArithmeticFault(
                reason, operator, argument, instruction.link(0, Site.class), instruction.code().owner);
    }
}
