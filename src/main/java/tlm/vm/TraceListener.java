package tlm.vm;

import tlm.term.Struct;

/** Hears a search pass through the four ports of each call. */
@FunctionalInterface
public interface TraceListener {
    /** The ways into and out of a call. */
    enum Port {
        CALL,
        RETURN,
        REDO,
        FAIL
    }

    /** The call is a term named like its procedure; the depth counts the traced calls around it. */
    void onPort(Port port, Struct call, int depth);
}
