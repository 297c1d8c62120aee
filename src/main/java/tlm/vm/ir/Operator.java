package tlm.vm.ir;

import tlm.vm.bytecode.Op;

/** The machine's integer operations. */
public enum Operator {
    ADD(Op.ADD, 2, 1),
    SUBTRACT(Op.SUBTRACT, 2, 1),
    MULTIPLY(Op.MULTIPLY, 2, 1),
    /** Gives the quotient, truncated toward zero, and the remainder. */
    DIVIDE(Op.DIVIDE, 2, 2),
    NEGATE(Op.NEGATE, 1, 1),
    LESS(Op.LESS, 2, 0);

    public final Op opcode;
    private final int inputs;
    private final int outputs;

    Operator(Op opcode, int inputs, int outputs) {
        this.opcode = opcode;
        this.inputs = inputs;
        this.outputs = outputs;
    }

    public int inputs() {
        return inputs;
    }

    public int arity() {
        return inputs + outputs;
    }
}
