package tlm.vm.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;
import tlm.vm.Site;
import tlm.vm.program.Procedure;

/** Builds one {@link Code} block from words, constants and links, and backpatches its labels. */
public final class Assembler {
    private static final Term[] NO_CONSTANTS = {};
    private static final Object[] NO_LINKS = {};

    /** A jump target. A label that is never placed means {@link Op#BACKTRACK}. */
    public static final class Label {
        private int address = Op.BACKTRACK;
        private final List<Integer> uses = new ArrayList<>();
    }

    private int[] words = new int[16];
    private int size;
    private final List<Term> constants = new ArrayList<>();
    private final List<Object> links = new ArrayList<>();

    public Assembler emit(Op opcode, int... fields) {
        return emit(opcode.word()).emit(fields);
    }

    public Assembler emit(int... fields) {
        if (size + fields.length > words.length) {
            words = Arrays.copyOf(words, 2 * (size + fields.length));
        }
        System.arraycopy(fields, 0, words, size, fields.length);
        size += fields.length;
        return this;
    }

    /** Emits the number of fields, and then the fields. */
    public Assembler counted(int... fields) {
        return emit(fields.length).emit(fields);
    }

    /** Emits the label's address, which {@link #place} patches if it is not yet known. */
    public Assembler label(Label label) {
        label.uses.add(size);
        return emit(label.address);
    }

    public void place(Label label) {
        label.address = size;
        for (int use : label.uses) {
            words[use] = size;
        }
    }

    public int address() {
        return size;
    }

    /** Adds a constant, and returns the {@link Operand} that refers to it. */
    public int constant(Term value) {
        constants.add(value);
        return Operand.of(Operand.CONSTANT, constants.size() - 1);
    }

    /** Adds an object to {@link Code#links}, and returns its index. */
    public int link(Object target) {
        links.add(target);
        return links.size() - 1;
    }

    public Code finish(int registers, @Nullable Procedure owner, @Nullable Site site) {
        return new Code(
                Arrays.copyOf(words, size),
                constants.toArray(NO_CONSTANTS),
                links.toArray(NO_LINKS),
                registers,
                owner,
                site);
    }
}
