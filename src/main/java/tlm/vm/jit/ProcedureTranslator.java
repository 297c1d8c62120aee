package tlm.vm.jit;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import tlm.term.Term;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.engine.MachineState;
import tlm.vm.jit.emit.ClassBuilder;
import tlm.vm.jit.emit.Emitter;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;
import tlm.vm.trail.BacktrackState;

/**
 * Translates a whole procedure to one JVM method, {@code body}, which takes the arguments as separate parameters. A
 * {@link ClauseSwitch} picks the clause, registers are locals, 64-bit arithmetic is unboxed, and a last call to the
 * procedure itself is a loop.
 *
 * <p>A procedure with many clauses, such as a table of facts, is not translated. Translated callers reach its hash
 * index through an {@code CallStub} instead.
 */
final class ProcedureTranslator {
    /** The local of the first argument, after {@code this}, the machine state and the depth. */
    static final int FIRST_ARGUMENT = 3;

    /** More bytecode than this never fits in a method. Even analysing it, once for each of its calls, would take too long. */
    static final int MAX_WORDS = 1000;

    private static final int MAX_ARITY = 32;

    private final Procedure procedure;
    private final List<Clause> clauses;
    private final ClassBuilder builder = new ClassBuilder(CompiledClauses.class);

    private ProcedureTranslator(Procedure procedure) {
        this.procedure = procedure;
        clauses = List.copyOf(procedure.clauses());
    }

    /**
     * Returns the work of translating, which any thread may do. That gives null if the procedure has no clauses, or is too large
     * for one method. If the clauses change meanwhile, the procedure discards the result unseen.
     */
    static Supplier<@Nullable CompiledClauses> prepare(Procedure procedure) {
        int count = procedure.clauseCount();
        if (count == 0
                || count > Procedure.MAX_TRANSLATED_CLAUSES
                || procedure.arity() > MAX_ARITY
                || procedure.size() > MAX_WORDS) {
            return () -> null;
        }
        procedure.resultPosition();
        procedure.clauses().forEach(clause -> Calls.prepare(clause.code()));
        return new ProcedureTranslator(procedure)::translate;
    }

    private @Nullable CompiledClauses translate() {
        try {
            return build();
        } catch (ClassBuilder.TooLarge e) {
            return null;
        }
    }

    static Emitter runMethod(ClassBuilder builder) {
        return builder.method("run", int.class, List.of(MachineState.class, int.class, Term[].class));
    }

    private static List<Class<?>> parameters(int terms) {
        List<Class<?>> types = new ArrayList<>(List.of(MachineState.class, int.class));
        types.addAll(Collections.nCopies(terms, Term.class));
        return types;
    }

    private CompiledClauses build() {
        body();
        Emitter run = runMethod(builder);
        forward(run, i -> run.load(FIRST_ARGUMENT).number(i).op(AALOAD));
        if (procedure.arity() <= CompiledClauses.WIDE) {
            int width = Calls.width(procedure.arity());
            Emitter call = builder.method("call" + width, int.class, parameters(width));
            forward(call, i -> call.load(FIRST_ARGUMENT + i));
        }
        return builder.instance(CompiledClauses.class);
    }

    /** Writes an entry method of {@link CompiledClauses}, which passes its arguments on to {@code body}. */
    private void forward(Emitter out, IntConsumer pushArgument) {
        out.load(0).load(RegisterMap.STATE).local(ILOAD, RegisterMap.DEPTH);
        for (int i = 0; i < procedure.arity(); i++) {
            pushArgument.accept(i);
        }
        String descriptor = ClassBuilder.descriptor(int.class, parameters(procedure.arity()));
        out.call(INVOKEVIRTUAL, ClassBuilder.NAME, "body", descriptor)
                .op(IRETURN)
                .finish();
    }

    private void body() {
        Emitter out = builder.method("body", int.class, parameters(procedure.arity()));
        int[] arguments = IntStream.range(FIRST_ARGUMENT, FIRST_ARGUMENT + procedure.arity())
                .toArray();
        TailModCons tailModCons = new TailModCons(out, clauses, procedure.arity());
        Hole result = resultHole(out);
        Calls.Loop loop = new Calls.Loop(procedure, new Label(), result);
        Calls calls = new Calls(out, loop);
        Choices choices = new Choices(out, procedure, arguments, result);
        out.place(loop.start()).load(RegisterMap.STATE).constant(procedure, Procedure.class);
        out.local(ILOAD, RegisterMap.DEPTH).call(MachineState.class, "mayCall");
        out.jump(IFEQ, out.defer(() -> choices.leaveToTrampoline("requestCall")));
        choices.clear();
        if (marksCall()) {
            out.load(RegisterMap.STATE)
                    .op(DUP)
                    .field(GETFIELD, MachineState.class, "backtracking", BacktrackState.class)
                    .call(BacktrackState.class, "depth");
            out.field(PUTFIELD, MachineState.class, "depthAtCall", int.class);
        }
        Map<Clause, Label> starts = new HashMap<>();
        out.section(() -> new ClauseSwitch(out, procedure, arguments, starts, choices).emit(clauses));
        for (Clause clause : clauses) {
            Label start = starts.get(clause);
            if (start != null) {
                out.section(() -> {
                    Neck neck = new Neck(out, clause.code(), choices.isTentative(clause) ? choices : null);
                    new ClauseTranslator(out.place(start), clause.code(), calls, tailModCons, neck)
                            .start(arguments, result);
                });
            }
        }
        out.finish();
    }

    private @Nullable Hole resultHole(Emitter out) {
        int position = procedure.resultPosition();
        return position == Procedure.NO_ARGUMENT
                ? null
                : Hole.at(out, FIRST_ARGUMENT + position, out.op(ACONST_NULL).store(), MachineState.RESULT);
    }

    private boolean marksCall() {
        for (Clause clause : clauses) {
            for (Instruction each : Instruction.of(clause.code())) {
                if (each.opcode() == Op.MARK_CALL) {
                    return true;
                }
            }
        }
        return false;
    }
}
