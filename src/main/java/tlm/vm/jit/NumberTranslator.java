package tlm.vm.jit;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSUB;

import org.objectweb.asm.Label;
import tlm.term.Int;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;
import tlm.vm.engine.MachineState;
import tlm.vm.jit.emit.Emitter;

/** Translates arithmetic on unboxed 64-bit integers. Any other input, or an overflow, deoptimizes. */
final class NumberTranslator {
    /** The position of the first input, after the site. */
    private static final int INPUTS = 1;

    private final Emitter out;
    private final RegisterMap registerMap;

    NumberTranslator(Emitter out, RegisterMap registerMap) {
        this.out = out;
        this.registerMap = registerMap;
    }

    /** Returns false if the instruction always deoptimizes, so that the code after it is unreachable. */
    boolean translate(Instruction instruction, Label deoptimize, Label failure) {
        int count = instruction.opcode() == Op.NEGATE ? 1 : 2;
        for (int operand : instruction.words(INPUTS, count)) {
            if (!registerMap.isNumber(operand) && Operand.mode(operand) != Operand.VALUE) {
                out.jump(GOTO, deoptimize);
                return false;
            } else if (!registerMap.isNumber(operand)) {
                registerMap.unbox(Operand.index(operand), deoptimize);
            }
        }
        switch (instruction.opcode()) {
            case ADD -> compute(instruction, "sumFits", LADD, deoptimize, failure);
            case SUBTRACT -> compute(instruction, "differenceFits", LSUB, deoptimize, failure);
            case MULTIPLY -> compute(instruction, "productFits", LMUL, deoptimize, failure);
            case DIVIDE -> divide(instruction, deoptimize, failure);
            case NEGATE -> negate(instruction, deoptimize, failure);
            default -> pushInputs(instruction).op(LCMP).jump(IFGE, failure);
        }
        return true;
    }

    private Emitter pushInputs(Instruction instruction) {
        registerMap.pushNumber(instruction.word(INPUTS));
        return registerMap.pushNumber(instruction.word(INPUTS + 1));
    }

    private void compute(Instruction instruction, String test, int opcode, Label deoptimize, Label failure) {
        pushInputs(instruction).call(Int.class, test).jump(IFEQ, deoptimize);
        match(instruction.word(INPUTS + 2), pushInputs(instruction).op(opcode).storeLong(), failure);
    }

    private void divide(Instruction instruction, Label deoptimize, Label failure) {
        pushInputs(instruction).call(Int.class, "quotientFits").jump(IFEQ, deoptimize);
        int remainder = pushInputs(instruction).op(LREM).storeLong();
        if (Operand.mode(instruction.word(INPUTS + 2)) != Operand.VOID) {
            match(instruction.word(INPUTS + 2), pushInputs(instruction).op(LDIV).storeLong(), failure);
        }
        match(instruction.word(INPUTS + 3), remainder, failure);
    }

    private void negate(Instruction instruction, Label deoptimize, Label failure) {
        registerMap
                .pushNumber(instruction.word(INPUTS))
                .wide(Long.MIN_VALUE)
                .op(LCMP)
                .jump(IFEQ, deoptimize);
        match(
                instruction.word(INPUTS + 1),
                registerMap.pushNumber(instruction.word(INPUTS)).op(LNEG).storeLong(),
                failure);
    }

    private void match(int operand, int result, Label failure) {
        Hole hole = registerMap.holeOf(operand);
        if (Operand.mode(operand) == Operand.FIRST) {
            registerMap.setNumber(Operand.index(operand), result);
        } else if (registerMap.isNumber(operand)) {
            registerMap.pushNumber(operand).local(LLOAD, result).op(LCMP).jump(IFNE, failure);
        } else if (hole != null) {
            hole.unify(
                    out,
                    () -> out.local(LLOAD, result).call(Int.class, "of").store(),
                    () -> unify(hole.value, result, failure));
            registerMap.noteFilled(hole);
        } else if (Operand.mode(operand) != Operand.VOID) {
            unify(registerMap.term(operand), result, failure);
        }
    }

    private void unify(int term, int result, Label failure) {
        out.load(RegisterMap.STATE).load(term).local(LLOAD, result);
        out.call(MachineState.class, "unifyNumber").jump(IFEQ, failure);
    }
}
