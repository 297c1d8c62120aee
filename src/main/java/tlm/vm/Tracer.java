package tlm.vm;

import org.jspecify.annotations.Nullable;
import tlm.term.Int;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.vm.Assembler.Label;
import tlm.vm.TraceListener.Port;

/**
 * Reports the ports of calls. It wraps a traced call in a choice and a frame that run a little code of its own, so
 * compiled clauses contain nothing for tracing, and it costs nothing while it is off.
 */
final class Tracer {
    /** The registers of the tracer's code. */
    private static final int CALL = 0;

    private static final int DEPTH = 1;

    private final Code code;
    private final int returnAddress;
    private @Nullable TraceListener listener;
    private int depth;

    Tracer() {
        Assembler out = new Assembler();
        Label failed = new Label();
        Label redone = new Label();
        // Never run: the choice around a call resumes as if this had made it.
        out.emit(Op.TRY).label(failed).counted(CALL, DEPTH);
        returnAddress = out.address();
        out.counted(CALL, DEPTH).emit(Op.TRACE, out.link(Port.RETURN));
        out.emit(Op.TRY).label(redone).counted(CALL, DEPTH).emit(Op.PROCEED);
        out.place(redone);
        out.emit(Op.TRACE, out.link(Port.REDO), Op.JUMP, Op.BACKTRACK);
        out.place(failed);
        out.emit(Op.TRACE, out.link(Port.FAIL), Op.JUMP, Op.BACKTRACK);
        code = out.finish(2, null, null);
    }

    boolean isOn() {
        return listener != null;
    }

    void setListener(@Nullable TraceListener listener) {
        this.listener = listener;
    }

    /** Reports a call, and returns the continuation to make it with. */
    Frame wrap(Struct call, Frame continuation, Store store) {
        Term[] saved = {call, Int.of(depth)};
        store.push(new Choice.Branch(continuation, saved, code, 0));
        report(Port.CALL, saved);
        return new Frame(continuation, code, returnAddress, saved);
    }

    void report(Port port, Term[] registers) {
        int level = (int) ((Int) registers[DEPTH]).value;
        depth = port == Port.CALL || port == Port.REDO ? level + 1 : level;
        if (listener != null) {
            listener.onPort(port, (Struct) registers[CALL], level);
        }
    }
}
