package tlm.session;

import java.util.Locale;

/** A way of answering that the user may switch on, in the languages that have it. */
public enum Feature {
    TRACE,
    /** Draw the proof of each answer, or what failed. */
    WHY,
    /** Stop at each port. */
    STEP,
    /** Keep tables of calls and answers, so that no circle is followed twice. */
    COMPLETE,
    /** Put off the formulas that branch. */
    DELAY,
    /** Draw the truth tree. */
    TREE;

    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT);
    }
}
