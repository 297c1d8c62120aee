package tlm.session;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** What can be told of a language's names from a text alone, without running it. */
public interface Lexicon {
    /** A word of letters, digits and underscores. */
    Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]+");

    /** Matches one name or keyword. */
    default Pattern word() {
        return PLAIN_WORD;
    }

    /** Returns the name that a word stands for, which is the same for each way of writing it. */
    default String nameOf(String word) {
        return word;
    }

    /**
     * Returns the first definition of each name, in the order of the text. Errors in the text are passed over. Call it
     * inside a {@link Job}.
     */
    List<DefinedName> definitions(Source source, Cancellation cancellation);

    /** Returns the keywords and the built-in names, for completion. */
    default List<String> keywords() {
        return List.of();
    }

    /** Returns the names of the files that a text loads or takes facts from, each with its extension. */
    default List<String> loadedFiles(String text) {
        return List.of();
    }

    /** Returns the built-in sources of the libraries that a text uses. */
    default List<Source> libraries(String text) {
        return List.of();
    }

    /** Finds what a pattern's first group matches, outside the comments that another matches. */
    static List<String> outsideComments(String text, String comment, String pattern) {
        return Pattern.compile(comment + "|" + pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Returns how a line is made a comment. */
    default Comment comment() {
        return new Comment("/* ", " */", "*/", "* /");
    }

    /**
     * The marks that make one line a comment.
     *
     * @param ender the text that would end the comment too early if the line contained it
     * @param disguise the text that replaces {@code ender} inside the comment
     */
    record Comment(String start, String end, String ender, String disguise) {
        /** True for a line that is one comment from its start to its end. */
        public boolean holds(String line) {
            String bare = line.strip();
            return bare.length() >= start.strip().length() + end.strip().length()
                    && bare.startsWith(start.strip())
                    && bare.endsWith(end.strip())
                    && !inside(bare).replace(disguise, "").contains(ender);
        }

        public String wrapped(String line) {
            return start + line.replace(ender, disguise) + end;
        }

        public String unwrapped(String line) {
            String indent =
                    line.substring(0, line.length() - line.stripLeading().length());
            return indent
                    + inside(line.strip())
                            .replaceFirst("^ ", "")
                            .replaceFirst(" $", "")
                            .replace(disguise, ender);
        }

        private String inside(String bare) {
            return bare.substring(
                    start.strip().length(), bare.length() - end.strip().length());
        }
    }
}
