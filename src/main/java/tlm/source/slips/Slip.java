package tlm.source.slips;

import java.util.ArrayList;
import java.util.List;

/**
 * A named kind of mistake, with an example and the rule that mends it.
 *
 * @param result what this rule alone makes of the example; several readings stand on lines of their own
 * @param explanation what to say if no correction loads; empty if the parser's message is enough
 */
public record Slip<C>(Kind kind, String name, String example, String result, Rewrite<C> rewrite, String explanation) {
    /** Says when a rule is tried, and what it gives. */
    public enum Kind {
        /** The writer surely meant something else. All habits are mended together, in the order of their table. */
        HABIT,
        /** A habit that is wrong even in a sentence that loads, so it explains an error anywhere in that sentence. */
        BLUNDER,
        /** The sentence may be right as it is. Guesses are tried one at a time, and only while it has a fault. */
        GUESS,
        /** No rewriting of this sentence would mend it, so the rule gives a note and not a reading. */
        EXPLAINED
    }

    public static <C> Slip<C> habit(String name, String example, String result, Rewrite<C> rewrite) {
        return new Slip<>(Kind.HABIT, name, example, result, rewrite, "");
    }

    public static <C> Slip<C> blunder(String name, String example, String result, Rewrite<C> rewrite) {
        return new Slip<>(Kind.BLUNDER, name, example, result, rewrite, "");
    }

    public static <C> Slip<C> guess(String name, String example, String result, Rewrite<C> rewrite) {
        return new Slip<>(Kind.GUESS, name, example, result, rewrite, "");
    }

    public static <C> Slip<C> explained(String name, String example, String note, Rewrite<C> notes) {
        return new Slip<>(Kind.EXPLAINED, name, example, note, notes, "");
    }

    /** Makes a slip whose note is always the same. It is found wherever a {@link Template} matches. */
    public static <C> Slip<C> explained(String name, String example, String template, String note) {
        return explained(
                name, example, note, (phrase, context) -> phrase.find(template).isEmpty() ? List.of() : List.of(note));
    }

    public Slip<C> because(String reason) {
        return new Slip<>(kind, name, example, result, rewrite, reason);
    }

    /** Returns the readings that differ from the phrase, or the notes of an explained slip. */
    public List<String> apply(Phrase phrase, C context) {
        return rewrite.readings(phrase, context).stream()
                .filter(text -> !text.equals(phrase.text()))
                .distinct()
                .toList();
    }

    /** Returns one table of the slips of several, in order. */
    @SafeVarargs
    public static <C> List<Slip<C>> table(List<Slip<C>>... parts) {
        List<Slip<C>> all = new ArrayList<>();
        for (List<Slip<C>> part : parts) {
            all.addAll(part);
        }
        return List.copyOf(all);
    }

    @Override
    public String toString() {
        return name;
    }
}
