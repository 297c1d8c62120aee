package tlm.source.slips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pattern over tokens. Its elements stand apart by spaces:
 *
 * <pre>
 * if|when       one token, with any of these spellings
 * #a            one term, which is then called a
 * #a+  #a*      one or more terms, or any number; as few as will do
 * #a:VARIABLE   one token of a {@link Lexeme.Kind}
 * #a:is|:=      one token with any of these spellings
 * </pre>
 *
 * So {@code if #a+ then #b+} matches {@code if x purrs then x furry}. A term's brackets always balance.
 */
final class Template {
    private static final Pattern HOLE = Pattern.compile("#([a-z]+)(?:([+*])|:(.+))?");

    /**
     * The bar between two spellings. A bar that comes first, comes last or follows another bar is no separator, but
     * part of a spelling.
     */
    private static final Pattern BAR = Pattern.compile("(?<=[^|])\\|(?=.)");

    private record Element(
            String name, int fewest, int most, @Nullable Predicate<Lexeme> token) {}

    private final List<Element> elements;

    Template(String template) {
        elements = Stream.of(template.split(" ", -1)).map(Template::element).toList();
    }

    private static Element element(String written) {
        Matcher hole = HOLE.matcher(written);
        if (!hole.matches()) {
            return new Element("", 1, 1, oneOf(written));
        } else if (hole.group(2) != null) {
            return new Element(hole.group(1), hole.group(2).equals("+") ? 1 : 0, Integer.MAX_VALUE, null);
        }
        return new Element(hole.group(1), 1, 1, hole.group(3) == null ? null : oneOf(hole.group(3)));
    }

    private static Predicate<Lexeme> oneOf(String written) {
        String[] spellings = BAR.split(written, -1);
        List<String> names = List.of(spellings);
        boolean areKinds = Stream.of(Lexeme.Kind.values()).anyMatch(kind -> names.contains(kind.name()));
        return areKinds ? token -> names.contains(token.kind().name()) : token -> token.is(spellings);
    }

    Optional<Match> match(Phrase phrase) {
        Map<String, Phrase> holes = new HashMap<>();
        int end = end(phrase, 0, 0, holes, at -> at == phrase.size());
        return end < 0 ? Optional.empty() : Optional.of(new Match(phrase, holes));
    }

    /** Returns the matches that pass a test, from the left and without overlap. */
    List<Match> find(Phrase phrase, Predicate<Match> isWanted) {
        List<Match> found = new ArrayList<>();
        for (int at = 0; at < phrase.size(); ) {
            Map<String, Phrase> holes = new HashMap<>();
            int end = end(phrase, at, 0, holes, anywhere -> true);
            Match match = end > at ? new Match(phrase.part(at, end), holes) : null;
            if (match != null && isWanted.test(match)) {
                found.add(match);
                at = end;
            } else {
                at++;
            }
        }
        return found;
    }

    /** Matches the elements from one on, by backtracking. Returns the position where they end, or -1. */
    private int end(Phrase phrase, int from, int index, Map<String, Phrase> holes, IntPredicate mayEnd) {
        if (index == elements.size()) {
            return mayEnd.test(from) ? from : -1;
        }
        Element element = elements.get(index);
        int at = from;
        for (int count = 0; count <= element.most() && at >= 0; count++) {
            int end = count < element.fewest() ? -1 : end(phrase, at, index + 1, holes, mayEnd);
            if (end >= 0) {
                holes.put(element.name(), phrase.part(from, at));
                return end;
            }
            at = after(element, phrase, at);
        }
        return -1;
    }

    private static int after(Element element, Phrase phrase, int at) {
        if (element.token() == null) {
            return phrase.termEnd(at);
        }
        return at < phrase.size() && element.token().test(phrase.tokens().get(at)) ? at + 1 : -1;
    }
}
