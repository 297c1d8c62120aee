package tlm.vm.interpreter;

import tlm.term.Term;
import tlm.vm.TraceListener;
import tlm.vm.engine.Bag;
import tlm.vm.engine.MachineState;
import tlm.vm.interpreter.InlineStep.Decoded;
import tlm.vm.ir.Primitive;

/** The steps that act outside their clause without calling or choosing. {@link Op} says what each does. */
final class EffectSteps {
    private EffectSteps() {}

    static final class Invoke extends InlineStep {
        private final Primitive primitive;
        private final int[] operands;

        Invoke(Decoded from) {
            super(from);
            primitive = from.instruction().link(0, Primitive.class);
            operands = from.instruction().counted(1);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            return state.invoke(primitive, getAll(state, registers, operands, new Term[operands.length]))
                    ? next
                    : failure;
        }
    }

    static final class OpenBag extends InlineStep {
        private final int register;

        OpenBag(Decoded from) {
            super(from);
            register = from.instruction().word(0);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            registers[register] = new Bag(state.machine);
            return next;
        }
    }

    static final class AddToBag extends InlineStep {
        private final int register;
        private final int item;

        AddToBag(Decoded from) {
            super(from);
            register = from.instruction().word(0);
            item = from.instruction().word(1);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            ((Bag) registers[register]).add(get(state, registers, item));
            return next;
        }
    }

    static final class CloseBag extends InlineStep {
        private final int register;

        CloseBag(Decoded from) {
            super(from);
            register = from.instruction().word(0);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            registers[register] = ((Bag) registers[register]).items();
            return next;
        }
    }

    static final class Trace extends InlineStep {
        private final TraceListener.Port port;

        Trace(Decoded from) {
            super(from);
            port = from.instruction().link(0, TraceListener.Port.class);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            state.machine.report(port, registers);
            return next;
        }
    }
}
