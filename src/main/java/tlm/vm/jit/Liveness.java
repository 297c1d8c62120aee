package tlm.vm.jit;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;

/** Backward liveness analysis of a clause: which registers are live at each address, and where paths meet. */
final class Liveness {
    private final Map<Integer, BitSet> live = new HashMap<>();
    private final BitSet reached = new BitSet();
    private final BitSet joins = new BitSet();

    /** One backward pass is enough: only a {@code try} can point backwards, and its branch is a separate entry. */
    Liveness(Code code) {
        List<Instruction> all = Instruction.of(code);
        for (int i = all.size() - 1; i >= 0; i--) {
            Instruction each = all.get(i);
            BitSet registers = new BitSet();
            for (int successor : each.successors()) {
                registers.or(live.getOrDefault(successor, registers));
                noteEdgeTo(successor);
            }
            if (each.opcode() == Op.TRY && each.word(0) > each.address()) {
                // A condition takes its other branch in the same method. No code may be translated twice, as the copies
                // would share their joins.
                noteEdgeTo(each.word(0));
            }
            transfer(each, registers);
            live.put(each.address(), registers);
        }
    }

    private void noteEdgeTo(int address) {
        (reached.get(address) ? joins : reached).set(address);
    }

    /** Turns the registers that are live after an instruction into those live before it. */
    private static void transfer(Instruction instruction, BitSet registers) {
        List<Instruction.Field> fields = instruction.fields();
        int first = instruction.opcode().format.startsWith("w") ? 1 : 0;
        if (first == 1) {
            registers.clear(instruction.word(0));
        }
        for (int i = fields.size() - 1; i >= first; i--) {
            int word = fields.get(i).word();
            if (fields.get(i).kind() == 'r') {
                registers.set(word);
            } else if (fields.get(i).kind() == 'o' && Operand.mode(word) == Operand.VALUE) {
                registers.set(Operand.index(word));
            } else if (fields.get(i).kind() == 'o' && Operand.mode(word) == Operand.FIRST) {
                registers.clear(Operand.index(word));
            }
        }
    }

    int[] liveAt(int address) {
        BitSet registers = setAt(address);
        int[] result = new int[registers.cardinality()];
        for (int i = 0; i < result.length; i++) {
            result[i] = registers.nextSetBit(i == 0 ? 0 : result[i - 1] + 1);
        }
        return result;
    }

    /** Returns the registers that are live at an address. The caller must not change the set. */
    BitSet setAt(int address) {
        return requireNonNull(live.get(address));
    }

    boolean isJoin(int address) {
        return joins.get(address);
    }
}
