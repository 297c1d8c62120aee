package tlm.ide.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The pages that are packed with the program. A target is a page's name, perhaps with {@code #} and an anchor. The
 * headings are the index: what one has in backquotes is the keyword, or the piece of a message, that it explains.
 */
public final class Manual {
    public static final String CONTENTS = "contents.md";

    private final Map<String, Page> pages = new HashMap<>();

    Optional<Page> page(String name) {
        if (!pages.containsKey(name)) {
            try (InputStream in = Manual.class.getResourceAsStream(name)) {
                if (in != null) {
                    pages.put(name, new Page(name, new String(in.readAllBytes(), UTF_8)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Optional.ofNullable(pages.get(name));
    }

    /** A word that begins with a mark, such as {@code @parent}, also finds the entry for that mark. */
    public Optional<String> entryForWord(List<String> names, String word) {
        boolean marked = !word.isEmpty() && !Character.isLetterOrDigit(word.charAt(0));
        return longest(names, term -> term.equalsIgnoreCase(word) || (marked && term.equals(word.substring(0, 1))));
    }

    /** A message may name a keyword, but is not explained by that keyword's entry. */
    public Optional<String> entryForMessage(List<String> names, String message) {
        return longest(names, term -> term.length() > 1 && !term.matches("\\$\\w+") && message.contains(term));
    }

    private Optional<String> longest(List<String> names, Predicate<String> fits) {
        String best = null;
        int length = 0;
        for (Page page : names.stream().flatMap(name -> page(name).stream()).toList()) {
            for (Page.Heading heading : page.headings) {
                int longest = heading.terms().stream()
                        .filter(fits)
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
                if (longest > length) {
                    length = longest;
                    best = page.name + "#" + heading.anchor();
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
