package tlm.vm.jit.region;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.SWAP;
import static tlm.vm.jit.region.RegionTranslator.EXIT;
import static tlm.vm.jit.region.StackTranslator.RUNTIME;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import tlm.term.Term;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.functional.FunctionRuntime;
import tlm.vm.functional.Region;
import tlm.vm.functional.Request;
import tlm.vm.jit.emit.Emitter;

/**
 * Translates the catchers of a {@link Region}. An exit is a value that each call in its way returns, so it jumps to the
 * <em>landing</em> of the innermost catcher, which takes it or passes it outwards. An error is a Java exception until a
 * catcher's handler turns it into an exit. The interpreter could not resume in such a catcher, since the values below it
 * are in JVM locals.
 */
final class Catchers {
    private record Range(Label start, Label end, Label handler, Label landing) {}

    private final Emitter out;
    private final IntFunction<Label> labels;
    private final Map<Integer, Range> ranges = new HashMap<>();
    private final Deque<Range> open = new ArrayDeque<>();

    /** The function gives the label of an address. */
    Catchers(Emitter out, Region region, IntFunction<Label> labels) {
        this.out = out;
        this.labels = labels;
        List<Instruction> all = region.instructions();
        for (int i = all.size() - 1; i >= 0; i--) {
            if (all.get(i).opcode() == Op.CATCH) {
                Range range = new Range(new Label(), new Label(), new Label(), new Label());
                out.catching(range.start, range.end, range.handler, RuntimeException.class);
                ranges.put(all.get(i).address(), range);
            }
        }
    }

    /** Replaces the tag in a slot by its catcher. The value of each segment goes in the next slot. */
    void open(Instruction instruction, int slot) {
        Range range = requireNonNull(ranges.get(instruction.address()));
        Range outer = open.peek();
        out.load(RUNTIME).load(slot).op(DUP).local(ASTORE, slot + 1).number(instruction.address());
        out.call(FunctionRuntime.class, "openCatcher").local(ASTORE, slot).place(range.start);
        out.defer(() -> {
            out.place(range.handler).load(RUNTIME).op(SWAP).call(FunctionRuntime.class, "recover");
            out.local(ASTORE, EXIT).place(range.landing);
            land(instruction, slot);
            passTo(outer);
        });
        open.push(range);
    }

    /** Replaces the catcher in a slot by the value above it. */
    void close(int slot) {
        out.place(open.pop().end).load(RUNTIME).load(slot).call(FunctionRuntime.class, "closeCatcher");
        out.load(slot + 1).local(ASTORE, slot);
    }

    /** Emits code that leaves if the local holds an exit. */
    void passOnExit(int local) {
        Label done = new Label();
        out.expect(local, Request.Exit.class, done).load(local).cast(Request.Exit.class);
        out.local(ASTORE, EXIT);
        passTo(open.peek());
        out.place(done);
    }

    private void passTo(@Nullable Range range) {
        if (range == null) {
            out.load(EXIT).op(ARETURN);
        } else {
            out.jump(GOTO, range.landing);
        }
    }

    /** Jumps to the exit's segment, or falls through if it leads to another catcher. */
    private void land(Instruction instruction, int slot) {
        int segment = slot + 2;
        out.load(EXIT).field(GETFIELD, Request.Exit.class, "value", Term.class).local(ASTORE, slot + 1);
        out.load(RUNTIME).load(EXIT).load(slot);
        out.call(FunctionRuntime.class, "land").local(ISTORE, segment);
        out.local(ILOAD, segment).number(Request.Exit.OUT).jump(IF_ICMPEQ, labels.apply(instruction.word(0)));
        int[] starts = instruction.counted(1);
        for (int i = 0; i < starts.length; i++) {
            out.local(ILOAD, segment).number(i).jump(IF_ICMPEQ, labels.apply(starts[i]));
        }
    }
}
