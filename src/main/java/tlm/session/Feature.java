package tlm.session;

import java.util.Locale;

/** A way of answering that the user may switch on, in the languages that have it. */
public enum Feature {
    TRACE,
    /** Put off the formulas that branch. */
    DELAY,
    /** Draw the truth tree. */
    TREE;

    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT);
    }
}
