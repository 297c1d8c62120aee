package tlm.vm;

/** A language's own say in a search: it makes every binding, and may turn any call aside. */
public interface Supervisor extends Binder {
    /** What becomes of a call. */
    enum Verdict {
        CALL,
        FAIL,
        /** The search goes on where {@link Scheduler#goTo} has said. */
        LEAVE
    }

    /** Asked before each call, once {@link Scheduler#watchCalls} has been called. */
    Verdict beforeCall(Procedure procedure);
}
