package tlm.vm.jit.region;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tlm.term.Term;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.functional.Callable;
import tlm.vm.functional.CompiledRegion;
import tlm.vm.functional.FunctionRuntime;
import tlm.vm.functional.Lambda;
import tlm.vm.functional.Region;
import tlm.vm.functional.Symbol;
import tlm.vm.jit.emit.ClassBuilder;
import tlm.vm.jit.emit.Emitter;

/**
 * Translates {@link PureFunctions} to plain JVM methods, one for each. Variables are JVM locals, and a call makes no frame,
 * binds nothing and checks no definition. That leaves nothing from which to explain an error, which {@link Speculation}
 * makes up for.
 */
final class PureTranslator extends StackTranslator {
    /** The local that holds how many more calls may be opened. */
    private static final int ROOM = 2;

    private static final int FIRST_VARIABLE = 3;

    private final PureFunctions group;

    /** The variables in scope, in the order of their locals. */
    private final List<Symbol> scope;

    private PureTranslator(Emitter out, PureFunctions group, Lambda function, Region body) {
        super(out, body, FIRST_VARIABLE + function.arity() + bindings(body));
        this.group = group;
        scope = new ArrayList<>(List.of(function.parameters));
    }

    private static int bindings(Region body) {
        return (int) body.instructions().stream()
                .filter(each -> each.opcode() == Op.BIND)
                .count();
    }

    /** The result takes its arguments from the parameters, which are bound already. */
    static CompiledRegion translate(PureFunctions group) {
        ClassBuilder builder = new ClassBuilder(CompiledRegion.class);
        for (Lambda function : group.functions) {
            Emitter out = builder.method(name(group, function), Term.class, parameters(function));
            PureTranslator translator = new PureTranslator(out, group, function, requireNonNull(function.compiled()));
            out.local(ILOAD, ROOM).call(Speculation.class, "descend").local(ISTORE, ROOM);
            translator.tick();
            translator.follow();
        }
        Emitter run = RegionTranslator.runMethod(builder);
        Lambda entry = group.functions.get(0);
        run.load(0).load(RUNTIME).load(RUNTIME).call(FunctionRuntime.class, "room");
        for (Symbol parameter : entry.parameters) {
            pushValue(run, parameter);
        }
        invoke(run, group, entry).op(ARETURN).finish();
        return builder.instance(CompiledRegion.class);
    }

    private static String name(PureFunctions group, Lambda function) {
        return "function" + group.functions.indexOf(function);
    }

    private static List<Class<?>> parameters(Lambda function) {
        List<Class<?>> types = new ArrayList<>(List.of(FunctionRuntime.class, int.class));
        types.addAll(Collections.nCopies(function.arity(), Term.class));
        return types;
    }

    private static Emitter invoke(Emitter out, PureFunctions group, Lambda function) {
        String descriptor = ClassBuilder.descriptor(Term.class, parameters(function));
        return out.call(INVOKEVIRTUAL, ClassBuilder.NAME, name(group, function), descriptor);
    }

    private static Emitter pushValue(Emitter out, Symbol variable) {
        return out.constant(variable, Symbol.class).call(Speculation.class, "valueOf");
    }

    @Override
    void translateOther(Instruction instruction) {
        switch (instruction.opcode()) {
            case LOAD -> {
                Symbol variable = instruction.link(1, Symbol.class);
                push(scope.contains(variable) ? out.load(localOf(variable)) : pushValue(out, variable));
            }
            case SET -> out.load(top - 1).local(ASTORE, localOf(instruction.link(0, Symbol.class)));
            case BIND -> {
                out.load(--top).local(ASTORE, FIRST_VARIABLE + scope.size());
                scope.add(instruction.link(0, Symbol.class));
            }
            case UNBIND ->
                scope.subList(scope.size() - instruction.word(0), scope.size()).clear();
            default -> apply(requireNonNull(instruction.link(1, Symbol.class).function), pop(instruction.word(2)));
        }
    }

    private int localOf(Symbol variable) {
        return FIRST_VARIABLE + scope.lastIndexOf(variable);
    }

    private void apply(Callable function, int[] args) {
        if (function instanceof Lambda lambda) {
            out.load(0).load(RUNTIME).local(ILOAD, ROOM).padded(args, args.length);
            push(invoke(out, group, lambda));
        } else {
            push(callJava(function, args));
        }
    }
}
