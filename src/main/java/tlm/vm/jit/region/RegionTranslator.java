package tlm.vm.jit.region;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import tlm.term.Term;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.functional.Callable;
import tlm.vm.functional.CompiledRegion;
import tlm.vm.functional.FunctionRuntime;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Region;
import tlm.vm.functional.Request;
import tlm.vm.functional.Symbol;
import tlm.vm.jit.emit.ClassBuilder;
import tlm.vm.jit.emit.Emitter;

/**
 * Translates any {@link Region} to one JVM method. A call goes directly to the function that its symbol had at
 * translation, behind a guard; if the guard fails, the call goes through the interpreter.
 */
public final class RegionTranslator extends StackTranslator {
    static final int EXIT = 2;
    private static final int CALLEE = 3;
    private static final int FIRST_SLOT = 4;

    private final Catchers catchers;

    private RegionTranslator(Emitter out, Region region) {
        super(out, region, FIRST_SLOT);
        catchers = new Catchers(out, region, this::label);
    }

    /** Returns null if the code is too large for one method. */
    public static @Nullable CompiledRegion translate(Region region) {
        ClassBuilder builder = new ClassBuilder(CompiledRegion.class);
        try {
            new RegionTranslator(runMethod(builder), region).follow();
        } catch (ClassBuilder.TooLarge e) {
            return null;
        }
        return Speculation.around(region, builder.instance(CompiledRegion.class));
    }

    static Emitter runMethod(ClassBuilder builder) {
        return builder.method("run", Term.class, List.of(FunctionRuntime.class));
    }

    @Override
    void translateOther(Instruction instruction) {
        switch (instruction.opcode()) {
            case LOAD ->
                push(runtimeAndSymbol(instruction, 1)
                        .number(instruction.address())
                        .call(FunctionRuntime.class, "valueOf"));
            case SET -> set(instruction.link(0, Symbol.class), top - 1);
            case BIND ->
                runtimeAndSymbol(instruction, 0)
                        .load(--top)
                        .call(FunctionRuntime.class, "bind")
                        .op(POP);
            case UNBIND -> out.load(RUNTIME).number(instruction.word(0)).call(FunctionRuntime.class, "unbind");
            case APPLY, APPLY_LAST -> apply(instruction);
            case CATCH -> catchers.open(instruction, top++ - 1);
            case UNCATCH -> catchers.close(--top - 1);
            case APPLY_VALUE -> applyValue(instruction);
            default -> throw new IllegalArgumentException("opcode " + instruction.opcode());
        }
    }

    private Emitter runtimeAndSymbol(Instruction instruction, int symbol) {
        return out.load(RUNTIME).constant(instruction.link(symbol, Symbol.class), Symbol.class);
    }

    private void applyValue(Instruction instruction) {
        int[] args = pop(instruction.word(1));
        out.load(RUNTIME).load(--top).array(args).number(instruction.next().address());
        push(out.call(FunctionRuntime.class, "request"));
        settle();
    }

    /** Speculates that the symbol keeps its present function, and falls back on a request if it does not. */
    private void apply(Instruction instruction) {
        Symbol symbol = instruction.link(1, Symbol.class);
        Callable known = symbol.function;
        int[] args = pop(instruction.word(2));
        int next = instruction.next().address();
        Label other = new Label();
        Label done = new Label();
        Label settled = new Label();
        if (known != null && !(known instanceof Lambda lambda && lambda.arity() != args.length)) {
            out.constant(symbol, Symbol.class).field(GETFIELD, Symbol.class, "function", Callable.class);
            out.constant(known, Callable.class).jump(IF_ACMPNE, other);
            if (known instanceof Lambda lambda) {
                callLambda(lambda, args, next, other);
                out.jump(GOTO, settled);
                top--;
            } else {
                out.load(RUNTIME).constant(known, Callable.class).number(next).call(FunctionRuntime.class, "announce");
                callJava(known, args).jump(GOTO, done);
            }
        }
        out.place(other);
        runtimeAndSymbol(instruction, 1).array(args).number(next).call(FunctionRuntime.class, "request");
        push(out.place(done));
        settle();
        out.place(settled);
    }

    /**
     * Calls a function in bytecode. The arguments' slots are reused to hold the parameters' old values. An exit skips
     * restoring them, since its catcher does that.
     */
    private void callLambda(Lambda function, int[] args, int next, Label other) {
        out.load(RUNTIME).constant(function, Lambda.class).number(next);
        out.call(FunctionRuntime.class, "enter").local(ASTORE, CALLEE);
        out.load(CALLEE).jump(IFNULL, other);
        for (int i = 0; i < args.length; i++) {
            out.load(RUNTIME).constant(function.parameter(i), Symbol.class).load(args[i]);
            out.call(FunctionRuntime.class, "bind").local(ASTORE, args[i]);
        }
        out.load(CALLEE).load(RUNTIME).call(CompiledRegion.class, "run").local(ASTORE, CALLEE);
        catchers.passOnExit(CALLEE);
        for (int i = args.length - 1; i >= 0; i--) {
            set(function.parameter(i), args[i]);
        }
        out.load(RUNTIME).number(args.length).constant(code, Code.class).number(next);
        push(out.call(FunctionRuntime.class, "leave").load(CALLEE));
    }

    private void set(Symbol symbol, int slot) {
        out.constant(symbol, Symbol.class).load(slot).field(PUTFIELD, Symbol.class, "value", Term.class);
    }

    /** Turns a request on top of the stack into a value, or passes it on if it is an exit. */
    private void settle() {
        int result = top - 1;
        Label done = new Label();
        out.expect(result, Request.class, done);
        out.load(RUNTIME).load(result).call(FunctionRuntime.class, "settle").local(ASTORE, result);
        catchers.passOnExit(result);
        out.place(done);
    }
}
