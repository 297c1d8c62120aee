package tlm.vm.jit;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LCMP;

import org.objectweb.asm.Label;
import tlm.term.Int;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Operand;
import tlm.vm.engine.Bag;
import tlm.vm.engine.MachineState;
import tlm.vm.ir.Kind;
import tlm.vm.ir.Primitive;
import tlm.vm.jit.emit.Emitter;

/** Translates the instructions that test and collect terms, and call primitives. It hands those that match and build to {@link UnifyTranslator}. */
final class TermTranslator {

    private final Emitter out;
    private final RegisterMap registerMap;
    private final UnifyTranslator unifier;

    TermTranslator(Emitter out, RegisterMap registerMap, UnifyTranslator unifier) {
        this.out = out;
        this.registerMap = registerMap;
        this.unifier = unifier;
    }

    void translate(Instruction instruction, Label failure) {
        int first = instruction.word(0);
        switch (instruction.opcode()) {
            case GET_CONSTANT, UNIFY -> unifier.unify(first, instruction.word(1), failure);
            case GET_LIST, GET_STRUCT -> unifier.get(instruction, failure);
            case PUT -> registerMap.assign(first, instruction.word(1));
            case PUT_LIST, PUT_STRUCT -> registerMap.setTerm(first, unifier.build(instruction));
            case SAME -> same(first, instruction.word(1), failure);
            case IS_KIND -> isKind(instruction, failure);
            case INVOKE -> invoke(instruction, failure);
            case BAG_OPEN ->
                registerMap.setTerm(
                        first,
                        out.load(RegisterMap.STATE)
                                .call(JitHelpers.class, "bag")
                                .store());
            case BAG_ADD -> {
                int item = registerMap.term(instruction.word(1));
                pushBag(first).load(item).call(Bag.class, "add");
            }
            case BAG_CLOSE ->
                registerMap.setTerm(
                        first, pushBag(first).call(Bag.class, "items").store());
            default -> throw new IllegalArgumentException("opcode " + instruction.opcode());
        }
    }

    private Emitter pushBag(int register) {
        return out.load(registerMap.boxed(register)).cast(Bag.class);
    }

    private void same(int left, int right, Label failure) {
        if (registerMap.isNumber(left) && registerMap.isNumber(right)) {
            registerMap.pushNumber(left);
            registerMap.pushNumber(right).op(LCMP).jump(IFNE, failure);
        } else if (registerMap.isNumber(left)) {
            same(right, left, failure);
        } else if (registerMap.isNumber(right)) {
            out.load(registerMap.term(left));
            registerMap.pushNumber(right).call(JitHelpers.class, "isNumber").jump(IFEQ, failure);
        } else {
            int[] terms = registerMap.terms(new int[] {left, right});
            out.load(RegisterMap.STATE)
                    .load(terms[0])
                    .load(terms[1])
                    .call(MachineState.class, "same")
                    .jump(IFEQ, failure);
        }
    }

    private void isKind(Instruction instruction, Label failure) {
        Kind kind = instruction.link(0, Kind.class);
        int operand = instruction.word(1);
        if (registerMap.isNumber(operand)) {
            if (!kind.includes(Int.of(0))) {
                out.jump(GOTO, failure);
            }
        } else {
            boolean isRegister = Operand.mode(operand) == Operand.VALUE;
            int term = isRegister ? registerMap.dereferenced(Operand.index(operand)) : registerMap.term(operand);
            out.constant(kind, Kind.class)
                    .load(term)
                    .call(Kind.class, "includes")
                    .jump(IFEQ, failure);
        }
    }

    private void invoke(Instruction instruction, Label failure) {
        int[] args = registerMap.terms(instruction.counted(1));
        out.load(RegisterMap.STATE)
                .constant(instruction.link(0, Primitive.class), Primitive.class)
                .array(args);
        out.call(MachineState.class, "invoke").jump(IFEQ, failure);
    }
}
