package tlm.vm.interpreter;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.engine.MachineState;
import tlm.vm.interpreter.InlineStep.Decoded;

/** Turns a block of relational bytecode into {@link Step}s. Jumps only go forwards, so it works from the last instruction to the first. */
public final class Decoder {
    private final Step[] steps;

    /** For each instruction under a guard, the {@code guard} instruction. */
    private final @Nullable Instruction[] guards;

    private Decoder(Code code) {
        steps = new Step[code.words.length + 1];
        guards = new Instruction[code.words.length];
        steps[code.words.length] = Step.Exit.FAILED;
    }

    /** Returns the steps, indexed by the addresses of their instructions. */
    public static Step[] decode(Code code) {
        Decoder decoder = new Decoder(code);
        List<Instruction> all = Instruction.of(code);
        decoder.findGuards(all);
        for (int i = all.size() - 1; i >= 0; i--) {
            decoder.steps[all.get(i).address()] = decoder.step(all.get(i));
        }
        return decoder.steps;
    }

    private void findGuards(List<Instruction> all) {
        Instruction open = null;
        for (Instruction each : all) {
            open = each.opcode() == Op.COMMIT ? null : open;
            guards[each.address()] = open;
            open = each.opcode() == Op.GUARD ? each : open;
        }
    }

    private Step step(Instruction instruction) {
        Decoded from = new Decoded(
                instruction, steps[instruction.next().address()], target(instruction, labelOf(instruction)));
        return switch (instruction.opcode()) {
            case GET_CONSTANT -> new TermSteps.GetConstant(from);
            case GET_LIST -> new TermSteps.GetList(from);
            case GET_STRUCT -> new TermSteps.GetStruct(from);
            case UNIFY -> new TermSteps.Unify(from);
            case PUT -> new TermSteps.Put(from);
            case PUT_LIST -> new TermSteps.PutList(from);
            case PUT_STRUCT -> new TermSteps.PutStruct(from);
            case ADD -> new NumberStep.Add(from);
            case SUBTRACT -> new NumberStep.Subtract(from);
            case MULTIPLY -> new NumberStep.Multiply(from);
            case DIVIDE -> new NumberStep.Divide(from);
            case NEGATE -> new NumberStep.Negate(from);
            case LESS -> new NumberStep.Less(from);
            case SAME -> new TermSteps.Same(from);
            case IS_KIND -> new TermSteps.IsKind(from);
            case JUMP -> from.failure();
            case GUARD -> new ChoiceSteps.OpenGuard(from);
            case COMMIT -> new ChoiceSteps.CommitGuard(from);
            case TRY -> new ChoiceSteps.Try(from);
            case MARK, MARK_CALL -> new ChoiceSteps.Mark(from);
            case CUT -> new ChoiceSteps.Cut(from);
            case CALL, EXECUTE -> new CallStep(from);
            case PROCEED -> Step.Exit.SUCCEEDED;
            case INVOKE -> new EffectSteps.Invoke(from);
            case BAG_OPEN -> new EffectSteps.OpenBag(from);
            case BAG_ADD -> new EffectSteps.AddToBag(from);
            case BAG_CLOSE -> new EffectSteps.CloseBag(from);
            case TRACE -> new EffectSteps.Trace(from);
            case ANSWER -> Step.Exit.of(MachineState.ANSWERED);
            default -> throw new IllegalArgumentException("opcode " + instruction.opcode());
        };
    }

    /** The label of a test or a jump. Any other instruction backtracks when it fails. */
    private static int labelOf(Instruction instruction) {
        int position = instruction.opcode().format.indexOf('l');
        return position >= 0 && instruction.opcode().isShallow ? instruction.word(position) : Op.BACKTRACK;
    }

    private Step target(Instruction from, int label) {
        Instruction guard = guards[from.address()];
        if (label != Op.BACKTRACK) {
            return steps[label];
        }
        return guard == null
                ? Step.Exit.FAILED
                : new ChoiceSteps.UndoGuard(new Decoded(guard, steps[guard.word(0)], Step.Exit.FAILED));
    }
}
