package tlm.vm.engine;

import org.jspecify.annotations.Nullable;
import tlm.term.Int;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.vm.TraceListener;
import tlm.vm.TraceListener.Port;
import tlm.vm.bytecode.Assembler;
import tlm.vm.bytecode.Assembler.Label;
import tlm.vm.bytecode.Code;
import tlm.vm.bytecode.Op;
import tlm.vm.program.ResumePoint;
import tlm.vm.trail.Frame;

/**
 * Reports the four ports of calls (Byrd's box model). It wraps a traced call in a choice point and a frame that run a
 * little bytecode of its own, so compiled clauses contain nothing for tracing, and it costs nothing while it is off.
 */
final class Tracer {
    /** The two registers of the tracer's bytecode hold the call, as a term, and its depth. */
    private static final int CALL = 0;

    private static final int DEPTH = 1;

    private final ResumePoint returned;
    private final ResumePoint failed;
    private @Nullable TraceListener listener;
    private int depth;

    Tracer() {
        Assembler out = new Assembler();
        Label redone = new Label();
        out.emit(Op.TRACE, out.link(Port.RETURN));
        out.emit(Op.TRY).label(redone).counted(CALL, DEPTH).emit(Op.PROCEED);
        out.place(redone);
        out.emit(Op.TRACE, out.link(Port.REDO)).emit(Op.JUMP, Op.BACKTRACK);
        int failure = out.address();
        out.emit(Op.TRACE, out.link(Port.FAIL)).emit(Op.JUMP, Op.BACKTRACK);
        Code code = out.finish(2, null, null);
        returned = new ResumePoint(code, 0, CALL, DEPTH);
        failed = new ResumePoint(code, failure, CALL, DEPTH);
    }

    boolean isOn() {
        return listener != null;
    }

    void setListener(@Nullable TraceListener listener) {
        this.listener = listener;
    }

    /** Reports a call that is about to be made, and arranges to hear of its other ports. */
    void wrap(Struct call, MachineState state) {
        Term[] saved = {call, Int.of(depth)};
        state.chooseBranch(failed, saved);
        report(Port.CALL, saved);
        state.continuation = new Frame(state.continuation, returned, saved);
    }

    void report(Port port, Term[] registers) {
        int level = (int) ((Int) registers[DEPTH]).value;
        depth = port == Port.CALL || port == Port.REDO ? level + 1 : level;
        if (listener != null) {
            listener.onPort(port, (Struct) registers[CALL], level);
        }
    }
}
