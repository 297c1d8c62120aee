package tlm.vm.jit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import tlm.vm.bytecode.Code;
import tlm.vm.engine.MachineState;
import tlm.vm.jit.emit.Emitter;
import tlm.vm.program.Alternatives;
import tlm.vm.program.Clause;
import tlm.vm.program.Procedure;
import tlm.vm.trail.BacktrackState;

/**
 * Emits what a procedure's method does when more than one clause admits a call. It opens a guard, which the first clause's
 * {@link Neck} closes. In a supervised search each retry is a step of the scheduler's clock, so there it pushes the choice point at
 * once, as the interpreter does. So it does for a row, which its keys have already matched.
 */
final class Choices implements Neck.Caller {
    private final Emitter out;
    private final Procedure procedure;
    private final int[] arguments;
    private final @Nullable Hole result;
    private final int alternatives;
    private final Label unwinding;

    /** For the code of each clause that may run under a guard, where it goes on after a failure. */
    private final Map<Code, Map<Alternatives, Supplier<Label>>> retries = new HashMap<>();

    Choices(Emitter out, Procedure procedure, int[] arguments, @Nullable Hole result) {
        this.result = result;
        this.out = out;
        this.procedure = procedure;
        this.arguments = arguments;
        alternatives = out.newLocals(1);
        unwinding = out.defer(() -> {
            RegisterMap.pushBacktracking(out).call(BacktrackState.class, "undoGuard");
            leaveToTrampoline("callAgain");
        });
    }

    /** Emits code that hands the call to the trampoline, by the named method of {@link MachineState}. */
    void leaveToTrampoline(String method) {
        closeResult();
        out.load(RegisterMap.STATE).constant(procedure, Procedure.class).array(arguments);
        out.call(MachineState.class, method).op(IRETURN);
    }

    private void closeResult() {
        if (result != null) {
            result.close(out);
        }
    }

    /** Emits code that says that there are no alternatives. */
    void clear() {
        out.op(ACONST_NULL).local(ASTORE, alternatives);
    }

    /** Emits code that keeps the other clauses for when the first fails. {@code next} gives the label that chooses among them. */
    void keep(Clause first, List<Clause> others, Supplier<Label> next) {
        Alternatives kept = new Alternatives(others);
        closeResult();
        RegisterMap.pushBacktracking(out).call(BacktrackState.class, "openGuard");
        out.constant(kept, Alternatives.class).local(ASTORE, alternatives);
        if (procedure.isSupervised || first.row != null) {
            pushChoice();
            clear();
        } else {
            retries.computeIfAbsent(first.code(), unused -> new LinkedHashMap<>())
                    .put(kept, next);
        }
    }

    /** True if the clause may be entered under a guard. The code of all earlier clauses must have been written. */
    boolean isTentative(Clause clause) {
        return retries.containsKey(clause.code());
    }

    @Override
    public int alternatives() {
        return alternatives;
    }

    /** A choice point captures the continuation, so if callers wait on the Java stack, the call begins again without them. */
    @Override
    public void pushChoice() {
        out.local(ILOAD, RegisterMap.DEPTH)
                .number(MachineState.AWAITED)
                .op(IAND)
                .jump(IFNE, unwinding);
        out.load(RegisterMap.STATE).load(alternatives).array(arguments).call(MachineState.class, "chooseClause");
    }

    @Override
    public void retry(Code failed) {
        int kept = out.load(alternatives).store();
        clear();
        int left = requireNonNull(retries.get(failed)).size();
        for (Map.Entry<Alternatives, Supplier<Label>> each : retries.get(failed).entrySet()) {
            if (--left > 0) {
                out.load(kept).constant(each.getKey(), Alternatives.class);
            }
            out.jump(left > 0 ? IF_ACMPEQ : GOTO, each.getValue().get());
        }
    }
}
