package tlm.dialect.language;

import tlm.session.Spelling;

/** Phrases that messages share. */
final class Excerpts {
    private static final int LONGEST = 100;

    private Excerpts() {}

    /** The text, cut short if it would swamp a message. */
    static String of(CharSequence text) {
        String start = text.subSequence(0, Math.min(text.length(), LONGEST))
                .toString()
                .lines()
                .findFirst()
                .orElse("");
        return start.length() == text.length() ? start : start + "...";
    }

    static String arguments(int count) {
        return count == 0 ? "no arguments" : count == 1 ? "1 argument" : count + " arguments";
    }

    /** The end of a message about an unknown name; empty if no known one is like it. */
    static String suggestion(String mark, String name, Iterable<String> known) {
        return Spelling.nearest(name, known)
                .map(meant -> "; did you mean " + mark + meant + "?")
                .orElse("");
    }
}
