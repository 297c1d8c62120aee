package tlm.vm.jit;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.L2I;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Instruction;
import tlm.vm.bytecode.Op;
import tlm.vm.bytecode.Operand;
import tlm.vm.engine.CompiledClauses;
import tlm.vm.engine.MachineState;
import tlm.vm.ir.Primitive;
import tlm.vm.jit.emit.ClassBuilder;
import tlm.vm.jit.emit.Emitter;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.BacktrackState;

/**
 * Translates a clause from its start, or from a {@link ResumePoint} that has become hot.
 *
 * <p>It follows each control-flow path with a {@link RegisterMap}, which says which JVM local holds each register and
 * whether it is unboxed. Where paths meet, each one boxes the live registers into the same locals, and the code after
 * the join is translated once.
 *
 * <p>An instruction that cannot finish here exits before it has had any effect, so it can be run again from a frame.
 */
final class ClauseTranslator {
    /** An open guard, with the registers as they were before it. */
    private record Guard(Instruction instruction, RegisterMap before, Label failure) {}

    private final Emitter out;
    private final Code code;
    private final Calls calls;
    private final TailModCons tailModCons;
    private final Liveness liveness;
    private final Neck neck;
    private final Map<Integer, Join> joins = new HashMap<>();
    private final Map<Integer, Label> labels = new HashMap<>();

    ClauseTranslator(Emitter out, Code code, Calls calls, TailModCons tailModCons, Neck neck) {
        this.out = out;
        this.code = code;
        this.calls = calls;
        this.tailModCons = tailModCons;
        liveness = new Liveness(code);
        this.neck = neck;
    }

    /** Returns the work of translating, which any thread may do. That gives null if the code is too large for one method. */
    static Supplier<@Nullable CompiledClauses> prepare(ResumePoint resumePoint) {
        if (resumePoint.code.words.length > ProcedureTranslator.MAX_WORDS) {
            return () -> null;
        }
        Calls.prepare(resumePoint.code);
        return () -> translate(resumePoint);
    }

    private static @Nullable CompiledClauses translate(ResumePoint resumePoint) {
        ClassBuilder builder = new ClassBuilder(CompiledClauses.class);
        Emitter out = ProcedureTranslator.runMethod(builder);
        int[] locals = new int[resumePoint.registers.length];
        for (int i = 0; i < locals.length; i++) {
            locals[i] = out.load(ProcedureTranslator.FIRST_ARGUMENT)
                    .number(i)
                    .op(AALOAD)
                    .store();
        }
        try {
            Code code = resumePoint.code;
            new ClauseTranslator(out, code, new Calls(out, null), new TailModCons(out), new Neck(out, code, null))
                    .newPath(resumePoint.registers, locals)
                    .follow(resumePoint.address);
            out.finish();
        } catch (ClassBuilder.TooLarge e) {
            return null;
        }
        return builder.instance(CompiledClauses.class);
    }

    void start(int[] arguments, @Nullable Hole result) {
        int[] registers = new int[arguments.length];
        Arrays.setAll(registers, i -> i);
        Path path = newPath(registers, arguments);
        if (result != null) {
            path.registerMap.setHole(result.value - ProcedureTranslator.FIRST_ARGUMENT, result);
        }
        path.follow(0);
    }

    private Path newPath(int[] registers, int[] locals) {
        RegisterMap registerMap = new RegisterMap(out, code);
        for (int i = 0; i < registers.length; i++) {
            registerMap.setTerm(registers[i], locals[i]);
        }
        return new Path(registerMap);
    }

    /** One control-flow path, with what is known along it. */
    private final class Path {
        private final RegisterMap registerMap;
        private @Nullable Guard guard;

        private @Nullable OpenCondition condition;

        Path(RegisterMap registerMap) {
            this.registerMap = registerMap;
        }

        /** Puts this path inside the same guard or condition as another. */
        Path inside(Path other) {
            guard = other.guard;
            condition = other.condition;
            return this;
        }

        void follow(int address) {
            Instruction instruction = new Instruction(code, address);
            while (translate(instruction)) {
                instruction = instruction.next();
                if (liveness.isJoin(instruction.address())) {
                    goTo(instruction.address());
                    return;
                }
                // Placing a label checks the size, so a method that has grown too large is abandoned early.
                out.place(new Label());
            }
        }

        /** Translates one instruction. Returns false if the path ends with it. */
        private boolean translate(Instruction instruction) {
            registerMap.closeHolesBut(liveness.setAt(instruction.address()));
            neck.before(instruction);
            switch (instruction.opcode()) {
                case JUMP -> goTo(instruction.word(0));
                case EXECUTE -> calls.last(instruction, registerMap);
                case PROCEED -> out.number(MachineState.SUCCEEDED).op(IRETURN);
                case ANSWER -> out.jump(GOTO, deoptimize(instruction));
                case CALL -> {
                    return call(instruction);
                }
                case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, LESS -> {
                    Label failure = instruction.opcode() == Op.LESS ? branch(instruction.word(3)) : failure();
                    return new NumberTranslator(out, registerMap)
                            .translate(instruction, deoptimize(instruction), failure);
                }
                default -> {
                    step(instruction);
                    return true;
                }
            }
            return false;
        }

        private boolean call(Instruction instruction) {
            if (!Calls.isOnStack(instruction)) {
                calls.withFrame(instruction, registerMap);
                return false;
            }
            calls.onStack(instruction, registerMap, condition);
            return true;
        }

        private void step(Instruction instruction) {
            TermTranslator terms =
                    new TermTranslator(out, registerMap, new UnifyTranslator(out, registerMap, tailModCons, liveness));
            switch (instruction.opcode()) {
                case GUARD -> openGuard(instruction);
                case COMMIT -> {
                    registerMap.pushBacktracking().call(BacktrackState.class, "commitGuard");
                    guard = null;
                }
                case TRY -> choose(instruction);
                case MARK -> mark(instruction, registerMap.pushBacktracking().call(BacktrackState.class, "depth"));
                case MARK_CALL ->
                    mark(
                            instruction,
                            out.load(RegisterMap.STATE).field(GETFIELD, MachineState.class, "depthAtCall", int.class));
                case CUT -> cut(instruction);
                case SAME, IS_KIND -> test(instruction, terms);
                case INVOKE -> invoke(instruction, terms);
                default -> terms.translate(instruction, failure());
            }
        }

        /** Translates a test. Its branch is set up afterwards, since it may need a variable that the test creates. */
        private void test(Instruction instruction, TermTranslator terms) {
            Label holds = new Label();
            Label otherwise = new Label();
            terms.translate(instruction, otherwise);
            out.jump(GOTO, holds)
                    .place(otherwise)
                    .jump(GOTO, branch(instruction.word(2)))
                    .place(holds);
        }

        /**
         * A primitive that arranges a call, or ends its clause, may use the continuation. In a supervised search the
         * callers' frames must then exist first.
         */
        private void invoke(Instruction instruction, TermTranslator terms) {
            boolean arrangesCall = instruction.link(0, Primitive.class).callee() != null;
            if (arrangesCall || instruction.next().opcode() == Op.PROCEED) {
                out.load(RegisterMap.STATE)
                        .local(ILOAD, RegisterMap.DEPTH)
                        .call(MachineState.class, "mustUnwindForPrimitive");
                out.jump(IFNE, unwindAndRetry(instruction));
            }
            terms.translate(instruction, failure());
        }

        /**
         * A choice point captures the continuation, so callers that wait on the Java stack must make their frames
         * first.
         */
        private void choose(Instruction instruction) {
            boolean staysOnStack =
                    code.owner != null && !code.owner.isSupervised && OpenCondition.beginsAt(instruction);
            if (!staysOnStack) {
                out.local(ILOAD, RegisterMap.DEPTH).number(MachineState.AWAITED).op(IAND);
                out.jump(IFNE, unwindAndRetry(instruction));
            }
            calls.pushFrame(code.entryOf(instruction.address()), registerMap);
            int choice = out.call(MachineState.class, "chooseBranch").store();
            if (staysOnStack) {
                openCondition(choice, instruction.word(0));
            }
        }

        /** A cut that arrived as data may have removed the choice point, and then the whole clause fails. */
        private void openCondition(int choice, int otherBranch) {
            Path otherwise = new Path(registerMap.copy());
            condition = new OpenCondition(choice, out.defer(() -> {
                registerMap.pushBacktracking().load(choice).call(BacktrackState.class, "retreatTo");
                out.jump(IFEQ, neck.failure());
                otherwise.goTo(otherBranch);
            }));
        }

        private void mark(Instruction instruction, Emitter pushed) {
            registerMap.setNumber(instruction.word(0), pushed.op(I2L).storeLong());
        }

        private void cut(Instruction instruction) {
            int mark = Operand.of(Operand.VALUE, instruction.word(0));
            if (!registerMap.isNumber(mark)) {
                registerMap.unbox(instruction.word(0), deoptimize(instruction));
            }
            registerMap.pushBacktracking();
            registerMap.pushNumber(mark).op(L2I).call(BacktrackState.class, "cutTo");
            condition = null;
        }

        private void openGuard(Instruction instruction) {
            RegisterMap before = registerMap.checkpoint();
            Path otherwise = new Path(before.copy());
            guard = new Guard(instruction, before, out.defer(() -> {
                registerMap.pushBacktracking().call(BacktrackState.class, "undoGuard");
                otherwise.goTo(instruction.word(0));
            }));
            registerMap.pushBacktracking().call(BacktrackState.class, "openGuard");
        }

        private Label failure() {
            if (guard != null) {
                return guard.failure;
            }
            return condition == null ? neck.failure() : condition.failure();
        }

        private Label branch(int address) {
            Path other = new Path(registerMap.copy()).inside(this);
            return address == Op.BACKTRACK ? failure() : out.defer(() -> other.goTo(address));
        }

        private void goTo(int address) {
            if (address == Op.BACKTRACK) {
                out.jump(GOTO, failure());
            } else if (liveness.isJoin(address)) {
                join(address);
            } else {
                follow(address);
            }
        }

        private void join(int address) {
            Join join = joins.get(address);
            if (join == null) {
                join = new Join(out, registerMap, liveness.setAt(address));
                joins.put(address, join);
                Path after = new Path(join.after.copy()).inside(this);
                labels.put(address, out.defer(() -> after.follow(address)));
            }
            join.arrive(registerMap);
            out.jump(GOTO, requireNonNull(labels.get(address)));
        }

        /** Returns the label of code that leaves the instruction to the interpreter, for a case not handled here. */
        private Label deoptimize(Instruction instruction) {
            return exit(instruction, /* mayTranslate= */ false);
        }

        /** Returns the label of code that has the callers make their frames, and retries the instruction in any tier. */
        private Label unwindAndRetry(Instruction instruction) {
            return exit(instruction, /* mayTranslate= */ true);
        }

        /**
         * Returns the label of code that unwinds the Java stack and resumes from a heap frame: at the instruction or,
         * inside a guard, at the start of that guard with its bindings undone.
         */
        private Label exit(Instruction instruction, boolean mayTranslate) {
            Guard open = guard;
            OpenCondition within = condition;
            RegisterMap known = (open == null ? registerMap : open.before).copy();
            int address = (open == null ? instruction : open.instruction).address();
            return out.defer(() -> {
                if (open != null) {
                    known.pushBacktracking().call(BacktrackState.class, "undoGuard");
                } else {
                    neck.close(instruction);
                }
                ResumePoint resumePoint = new ResumePoint(code, address, liveness.liveAt(address), mayTranslate);
                calls.unwind(resumePoint, known, within).op(IRETURN);
            });
        }
    }
}
