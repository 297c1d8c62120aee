package tlm.vm.jit;

import org.objectweb.asm.Label;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.engine.MachineState;
import tlm.vm.ir.Primitive;
import tlm.vm.jit.emit.Emitter;

/**
 * A condition with calls, of an if-then-else or a negation, that runs on the Java stack. Its choice point is pushed without
 * unwinding. If the condition fails, its own method takes the other branch; if it succeeds, the cut removes the choice
 * point. Only if the stack unwinds in between does the choice point get its continuation.
 *
 * @param choice the local that holds the choice point
 * @param failure the label of the code that takes the other branch
 */
record OpenCondition(int choice, Label failure) {
    /**
     * True if the {@code try} follows a {@code mark}, and the code from there to the cut of that mark can stay in one method:
     * it leaves no choice point of its own, and jumps nowhere outside.
     */
    static boolean beginsAt(Instruction choice) {
        Instruction mark = choice;
        for (Instruction each : Instruction.of(choice.code())) {
            mark = each.address() < choice.address() ? each : mark;
        }
        int farthest = 0;
        Instruction each = choice.next();
        for (; staysOnStack(each); each = each.next()) {
            for (int successor : each.successors()) {
                farthest = Math.max(farthest, successor);
            }
        }
        return mark.opcode() == Op.MARK
                && each.opcode() == Op.CUT
                && each.word(0) == mark.word(0)
                && farthest <= each.address();
    }

    private static boolean staysOnStack(Instruction instruction) {
        return switch (instruction.opcode()) {
            case CALL -> Calls.isOnStack(instruction);
            case INVOKE -> instruction.link(0, Primitive.class).callee() == null;
            case JUMP -> instruction.next().address() < instruction.code().words.length;
            default -> instruction.opcode().isShallow;
        };
    }

    /** Emits the note that the frame which has just been added lies inside this condition. */
    void unwind(Emitter out) {
        out.load(RegisterMap.STATE).load(choice).call(MachineState.class, "unwindChoice");
    }
}
