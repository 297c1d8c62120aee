package tlm.classroom;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.source.Source;

/**
 * A question of a file of checks, with what the directives say of it.
 *
 * @param question empty for what the program prints as it loads
 * @param expected the lines of its answer, in any order
 * @param name the teacher's name for it; empty if it has none
 * @param input the lines that are typed to the program
 * @param facts the facts that replace the program's own; null if it keeps them
 * @param rules the teacher's rules that are added to the program; null if there are none
 */
public record Check(
        Place place,
        String question,
        List<String> expected,
        String name,
        BigDecimal points,
        boolean isHidden,
        Leniency leniency,
        List<String> input,
        @Nullable Source facts,
        @Nullable Source rules) {
    /**
     * The differences from the expected answer that cost no marks.
     *
     * @param answersOnly true if text that the program prints is ignored
     * @param anyOrder true if the items of a list may come in any order
     * @param repeats true if it does not matter how often an answer is given
     */
    public record Leniency(boolean answersOnly, boolean anyOrder, boolean repeats) {}

    /** Returns what the teacher calls it: its name, or else the question. */
    public String title() {
        if (!name.isEmpty()) {
            return name;
        }
        return question.isEmpty() ? "What the program prints as it loads" : "? " + Excerpt.of(question);
    }

    /** Returns a title that gives away nothing of a hidden question. */
    public String titleForStudents() {
        return isHidden && name.isEmpty() ? "A hidden question" : title();
    }
}
