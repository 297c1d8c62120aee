package tlm.vm.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A view of one instruction, decoded by its opcode's format, for code that analyses, decodes, translates or lists
 * bytecode. A position counts the words after the opcode, from 0.
 */
public record Instruction(Code code, int address) {
    /** One word, with the small letter that gives its kind in the format. */
    public record Field(char kind, int word) {}

    /** The fields for one letter of the format: one field for a small letter, any number for a capital. */
    public record Group(char letter, List<Field> fields) {}

    /** Returns all the instructions of a block, in order. */
    public static List<Instruction> of(Code code) {
        return between(code, 0, code.words.length);
    }

    /** Returns the instructions from one address up to another. */
    public static List<Instruction> between(Code code, int start, int end) {
        List<Instruction> all = new ArrayList<>();
        for (Instruction each = new Instruction(code, start); each.address < end; each = each.next()) {
            all.add(each);
        }
        return all;
    }

    public Op opcode() {
        return Op.of(code.words[address]);
    }

    public int word(int position) {
        return code.words[address + 1 + position];
    }

    public <T> T link(int position, Class<T> type) {
        return type.cast(code.links[word(position)]);
    }

    public int[] words(int position, int count) {
        return Arrays.copyOfRange(code.words, address + 1 + position, address + 1 + position + count);
    }

    /** Returns the items of the counted list whose count is at the position. */
    public int[] counted(int position) {
        return words(position + 1, word(position));
    }

    /** Returns the fields, grouped by the letters of the format. */
    public List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        int position = 0;
        for (char letter : opcode().format.toCharArray()) {
            List<Field> fields = new ArrayList<>();
            for (int count = Character.isUpperCase(letter) ? word(position++) : 1; count > 0; count--) {
                fields.add(new Field(Character.toLowerCase(letter), word(position++)));
            }
            groups.add(new Group(letter, fields));
        }
        return groups;
    }

    /** Returns every field in order. A counted list gives its items, but not its count. */
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (Group group : groups()) {
            fields.addAll(group.fields());
        }
        return fields;
    }

    /**
     * Returns the next instruction. After the last one, its address is the end of the code and it cannot be decoded.
     */
    public Instruction next() {
        String format = opcode().format;
        int position = 0;
        for (int i = 0; i < format.length(); i++) {
            position += 1 + (Character.isUpperCase(format.charAt(i)) ? word(position) : 0);
        }
        return new Instruction(code, address + 1 + position);
    }

    /** Returns the addresses that may follow it directly. The other branch of a {@code try} is reached only by backtracking. */
    public List<Integer> successors() {
        List<Integer> successors = new ArrayList<>();
        if (opcode().fallsThrough) {
            successors.add(next().address());
        }
        for (Field field : fields()) {
            if (field.kind() == 'l' && field.word() != Op.BACKTRACK && opcode() != Op.TRY) {
                successors.add(field.word());
            }
        }
        return successors;
    }
}
