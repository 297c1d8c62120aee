package tlm.vm.interpreter;

import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Functor;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.bytecode.Operand;
import tlm.vm.engine.MachineState;
import tlm.vm.interpreter.InlineStep.Decoded;
import tlm.vm.ir.Kind;
import tlm.vm.trail.Frame;

/** The steps that match, build and test terms. {@link Op} says what each does. */
final class TermSteps {
    private TermSteps() {}

    static final class GetConstant extends InlineStep {
        private final int register;
        private final Term constant;

        GetConstant(Decoded from) {
            super(from);
            register = from.instruction().word(0);
            constant = from.instruction()
                    .code()
                    .constants[Operand.index(from.instruction().word(1))];
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            return state.unifyConstant(registers[register], constant) ? next : failure;
        }
    }

    static final class Unify extends InlineStep {
        private final int register;
        private final int operand;

        Unify(Decoded from) {
            super(from);
            register = from.instruction().word(0);
            operand = from.instruction().word(1);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            return match(state, registers, operand, registers[register]) ? next : failure;
        }
    }

    static final class Put extends InlineStep {
        private final int register;
        private final int operand;

        Put(Decoded from) {
            super(from);
            register = from.instruction().word(0);
            operand = from.instruction().word(1);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            registers[register] = get(state, registers, operand);
            return next;
        }
    }

    private abstract static class ListStep extends InlineStep {
        final int register;
        final int head;
        final int tail;

        ListStep(Decoded from) {
            super(from);
            register = from.instruction().word(0);
            head = from.instruction().word(1);
            tail = from.instruction().word(2);
        }

        final Cons build(MachineState state, Term[] registers) {
            Term first = get(state, registers, head);
            Term rest = get(state, registers, tail);
            return new Cons(first, rest);
        }
    }

    static final class GetList extends ListStep {

        GetList(Decoded from) {
            super(from);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            Term term = registers[register].deref();
            if (term instanceof Cons cell) {
                return match(state, registers, head, cell.head) && match(state, registers, tail, cell.tail)
                        ? next
                        : failure;
            }
            return term instanceof Var variable && state.backtracking.bind(variable, build(state, registers))
                    ? next
                    : failure;
        }
    }

    static final class PutList extends ListStep {

        PutList(Decoded from) {
            super(from);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            registers[register] = build(state, registers);
            return next;
        }
    }

    private abstract static class StructStep extends InlineStep {
        final int register;
        final Functor functor;
        final int[] operands;

        StructStep(Decoded from) {
            super(from);
            register = from.instruction().word(0);
            functor = from.instruction().link(1, Functor.class);
            operands = from.instruction().counted(2);
        }

        final Struct build(MachineState state, Term[] registers) {
            if (operands.length > Struct.FIELDS) {
                return new Struct(functor, getAll(state, registers, operands, new Term[operands.length]));
            }
            Term first = part(state, registers, 0);
            Term second = part(state, registers, 1);
            Term third = part(state, registers, 2);
            Term fourth = part(state, registers, 3);
            return new Struct(functor, first, second, third, fourth, Frame.NO_VALUES);
        }

        private Term part(MachineState state, Term[] registers, int position) {
            return position < operands.length ? get(state, registers, operands[position]) : Atom.NIL;
        }
    }

    static final class GetStruct extends StructStep {

        GetStruct(Decoded from) {
            super(from);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            Term term = registers[register].deref();
            if (term instanceof Struct struct) {
                return struct.functor == functor && matchParts(state, registers, struct) ? next : failure;
            }
            return term instanceof Var variable && state.backtracking.bind(variable, build(state, registers))
                    ? next
                    : failure;
        }

        private boolean matchParts(MachineState state, Term[] registers, Struct struct) {
            for (int i = 0; i < operands.length; i++) {
                if (!match(state, registers, operands[i], struct.arg(i))) {
                    return false;
                }
            }
            return true;
        }
    }

    static final class PutStruct extends StructStep {

        PutStruct(Decoded from) {
            super(from);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            registers[register] = build(state, registers);
            return next;
        }
    }

    static final class Same extends InlineStep {
        private final int left;
        private final int right;

        Same(Decoded from) {
            super(from);
            left = from.instruction().word(0);
            right = from.instruction().word(1);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            return state.same(get(state, registers, left), get(state, registers, right)) ? next : failure;
        }
    }

    static final class IsKind extends InlineStep {
        private final Kind kind;
        private final int operand;

        IsKind(Decoded from) {
            super(from);
            kind = from.instruction().link(0, Kind.class);
            operand = from.instruction().word(1);
        }

        @Override
        Step run(MachineState state, Term[] registers, int depth) {
            return kind.includes(get(state, registers, operand).deref()) ? next : failure;
        }
    }
}
