package tlm.vm.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static tlm.vm.IrProgram.X;
import static tlm.vm.IrProgram.Y;
import static tlm.vm.IrProgram.Z;
import static tlm.vm.IrProgram.number;

import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tlm.vm.IrProgram;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Operator;
import tlm.vm.ir.Pattern;

/** The shapes of code that the engine and the translator rely on. */
class ClauseCompilerTest {
    private final IrProgram ir = new IrProgram();

    private static List<Instruction> code(List<Pattern> head, Goal... body) {
        return Instruction.of(ClauseCompiler.compile(null, null, head, new Goal.All(List.of(body))));
    }

    private static String mnemonics(List<Instruction> code) {
        return code.stream().map(each -> each.opcode().mnemonic()).collect(Collectors.joining(" "));
    }

    private static Goal less(Pattern a, Pattern b) {
        return new Goal.Arithmetic(Operator.LESS, List.of(a, b), () -> "test");
    }

    private static Pattern cell(Pattern head, Pattern tail) {
        return Pattern.list(List.of(head), tail);
    }

    @Test
    void aNewVariableInTheHeadNeedsNoCodeAndARepeatedOneIsUnified() {
        assertThat(mnemonics(code(List.of(X, Y)))).isEqualTo("proceed");
        assertThat(mnemonics(code(List.of(X, X, number(1))))).isEqualTo("unify get_constant proceed");
    }

    @Test
    void theOperandsOfAListSayHowEachPartIsUsed() {
        List<Instruction> code = code(List.of(cell(X, Y), cell(X, number(0))));
        assertThat(code.subList(0, 2))
                .flatMap(each -> List.of(Operand.mode(each.word(1)), Operand.mode(each.word(2))))
                .containsExactly(Operand.FIRST, Operand.VOID, Operand.VALUE, Operand.CONSTANT);
    }

    @Test
    void aCallSavesOnlyWhatIsUsedLaterAndALastCallSavesNothing() {
        List<Instruction> code = code(List.of(X, Z), ir.call("q", X, Y), ir.call("r", Y, Z));
        assertThat(mnemonics(code)).isEqualTo("call execute");
        int[] passedOn =
                IntStream.of(code.get(1).counted(1)).map(Operand::index).toArray();
        assertThat(code.get(0).counted(4)).containsExactlyInAnyOrder(passedOn).doesNotContain(0);
    }

    @Test
    void aConditionTakesTheCheapestOfThreeForms() {
        Function<Goal, String> form =
                condition -> mnemonics(code(List.of(X, Y), new Goal.IfElse(condition, ir.call("yes"), ir.call("no"))));
        assertThat(form.apply(less(X, Y))).isEqualTo("less execute execute");
        assertThat(form.apply(new Goal.Unify(X, number(1)))).isEqualTo("guard get_constant commit execute execute");
        assertThat(form.apply(ir.call("p", X))).isEqualTo("mark try call cut execute execute");
    }

    @Test
    void aBranchMakesTheVariableThatOnlyAnotherSets() {
        Goal choice = new Goal.IfElse(less(X, number(0)), new Goal.Unify(Y, number(1)), Goal.SUCCEED);
        List<Instruction> puts = code(List.of(X), choice, ir.call("p", Y)).stream()
                .filter(each -> each.opcode() == Op.PUT)
                .toList();
        assertThat(puts).extracting(each -> Operand.mode(each.word(1))).containsExactly(Operand.CONSTANT, Operand.VOID);
        assertThat(puts.get(0).word(0)).isEqualTo(puts.get(1).word(0));
    }

    @Test
    void aVariableIsNotAssignedATermThatHoldsItself() {
        assertThat(mnemonics(code(List.of(), new Goal.Unify(X, cell(number(1), X)), ir.call("p", X))))
                .isEqualTo("put get_list execute");
    }

    @Test
    void aLongListNeedsFewRegisters() {
        Pattern list = Pattern.list(Collections.nCopies(100_000, X), Y);
        assertThat(ClauseCompiler.compile(null, null, List.of(list), ir.call("p", list)).registers)
                .isLessThan(6);
    }
}
