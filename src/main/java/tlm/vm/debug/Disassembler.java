package tlm.vm.debug;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import tlm.term.Term;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;
import tlm.vm.functional.Lambda;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/** Lists bytecode for {@code tlm disasm} and the stepper. {@code src/docs/bytecode.md} explains the notation. */
public final class Disassembler {
    private final Function<Term, String> notation;
    private final Consumer<String> lines;
    private final Set<Procedure> seen = new HashSet<>();
    private final Queue<Procedure> waiting = new ArrayDeque<>();

    /** The notation writes a constant as the program's own language would. */
    public Disassembler(Function<Term, String> notation, Consumer<String> lines) {
        this.notation = notation;
        this.lines = lines;
    }

    /** Lists the program's procedures, and then the helper procedures that they call. */
    public void list(Program program) {
        program.procedures().forEach(this::queue);
        while (!waiting.isEmpty()) {
            Procedure procedure = waiting.remove();
            List<Clause> clauses = procedure.clauses();
            lines.accept(procedure + (clauses.isEmpty() ? " (no clauses)" : ""));
            for (int i = 0; i < clauses.size(); i++) {
                lines.accept(
                        "  clause " + (i + 1) + " at " + clauses.get(i).site.label());
                list(clauses.get(i).code());
            }
        }
    }

    public void list(Lambda function) {
        lines.accept(function.name + " " + Arrays.toString(function.parameters));
        list(function.compile().code);
    }

    void list(Code code) {
        for (Instruction instruction : Instruction.of(code)) {
            lines.accept(line(instruction));
        }
    }

    private void queue(Procedure procedure) {
        if (seen.add(procedure)) {
            waiting.add(procedure);
        }
    }

    private String line(Instruction instruction) {
        StringJoiner operands = new StringJoiner(", ");
        for (Instruction.Group group : instruction.groups()) {
            String text = group(instruction.code(), group);
            if (!text.isEmpty()) {
                operands.add(text);
            }
        }
        return String.format(
                        Locale.ROOT,
                        "%8d  %-13s %s",
                        instruction.address(),
                        instruction.opcode().mnemonic(),
                        operands)
                .stripTrailing();
    }

    /** Returns the empty string for a site or an empty list, which listings omit. */
    private String group(Code code, Instruction.Group group) {
        StringJoiner text =
                switch (group.letter()) {
                    case 'L' -> new StringJoiner(", ", "[", "]");
                    case 'O' -> new StringJoiner(", ", "(", ")");
                    case 'R' -> new StringJoiner(", ", "keep [", "]");
                    default -> new StringJoiner("");
                };
        for (Instruction.Field field : group.fields()) {
            text.add(field(code, field));
        }
        return text.setEmptyValue("").toString();
    }

    private String field(Code code, Instruction.Field field) {
        int word = field.word();
        return switch (field.kind()) {
            case 'r', 'w' -> "r" + word;
            case 'o' -> operand(code, word);
            case 'l' -> word == Op.BACKTRACK ? "->fail" : "->" + word;
            case 'k' -> link(code.links[word]);
            case 'n' -> String.valueOf(word);
            default -> "";
        };
    }

    private String operand(Code code, int operand) {
        int index = Operand.index(operand);
        return switch (Operand.mode(operand)) {
            case Operand.VALUE -> "r" + index;
            case Operand.CONSTANT -> "=" + notation.apply(code.constants[index]);
            case Operand.FIRST -> "new r" + index;
            default -> "_";
        };
    }

    /** Returns the name of a linked object, and queues any procedure that it leads to. */
    private String link(Object target) {
        if (target instanceof Procedure procedure) {
            queue(procedure);
        } else if (target instanceof Primitive primitive && primitive.callee() != null) {
            queue(primitive.callee());
        }
        return target instanceof Primitive primitive ? primitive.name() : target.toString();
    }
}
