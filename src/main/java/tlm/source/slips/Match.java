package tlm.source.slips;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The phrase that a {@link Template} matched, and what stood in each of its holes. */
public record Match(Phrase whole, Map<String, Phrase> holes) {
    private static final Pattern HOLE = Pattern.compile("#([a-z]+)");

    public Phrase get(String hole) {
        return requireNonNull(holes.get(hole), hole);
    }

    public String text(String hole) {
        return get(hole).text();
    }

    /** Returns the token of a hole that holds just one. */
    public Lexeme token(String hole) {
        return get(hole).tokens().get(0);
    }

    /** Returns a text with the contents of each hole in place of its name, as in {@code #b if #a}. */
    public String fill(String text) {
        return HOLE.matcher(text).replaceAll(hole -> Matcher.quoteReplacement(text(hole.group(1))));
    }
}
