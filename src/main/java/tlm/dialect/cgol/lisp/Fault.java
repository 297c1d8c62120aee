package tlm.dialect.cgol.lisp;

import tlm.term.Term;

/** An error of a running program. It gets its place and its backtrace where the evaluator catches it. */
public final class Fault extends RuntimeException {
    /** True if the message lacks the name of the built-in function that was running. */
    final boolean needsCallee;

    private Fault(String message, boolean needsCallee) {
        super(message, null, false, false);
        this.needsCallee = needsCallee;
    }

    public static Fault of(String message) {
        return new Fault(message, false);
    }

    public static Fault inCallee(String message) {
        return new Fault(message, true);
    }

    public static Fault isNot(Term value, String wanted) {
        return inCallee(LispPrinter.excerpt(value) + " is not " + wanted);
    }
}
