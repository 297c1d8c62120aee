package tlm.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dos.Folder;
import tlm.dos.TextFile;
import tlm.dos.Typography;

/** A text with line feeds for line ends, the name that messages call it by, and the folder that its program may use. */
public final class Source {
    public static final String QUESTION = "<question>";

    /** How deep brackets and the like may nest. */
    public static final int MAX_NESTING = 10_000;

    public static final String TOO_DEEP = "this is nested more than 10,000 deep, which is the limit";

    /** A stretch of the text, from one offset up to another. */
    public record Span(int start, int end) {}

    private enum Origin {
        USER,
        PART,
        BUILT_IN
    }

    private record Mended(String kept, String text) {}

    private final String name;
    private final String text;
    private final Folder folder;
    private final Origin origin;
    private volatile int @Nullable [] lineStarts;
    private volatile @Nullable Mended mended;

    public Source(String name, String text, Folder folder) {
        this(name, text, folder, Origin.USER);
    }

    private Source(String name, String text, Folder folder, Origin origin) {
        this.origin = origin;
        this.name = name;
        this.text = text;
        this.folder = folder;
    }

    /** Makes a source of text that was typed, not read from a file. */
    public static Source typed(String name, String text) {
        return new Source(name, TextFile.withLineFeeds(text), Folder.current());
    }

    /** Makes a source of a file that a program has read, or of a text that it has built. */
    public static Source part(String name, String text, Folder folder) {
        return new Source(name, text, folder, Origin.PART);
    }

    /** Makes a source of a file that this program reads. Its name begins with the folder by which this one was named. */
    public Source sibling(String path, String contents) {
        return part(name.substring(0, name.length() - fileName().length()) + path, contents, folder);
    }

    /** Returns its name without any folder. */
    public String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** Makes a source of a text that comes with the product, and lies in no folder of the user's. */
    public static Source builtIn(String name, String text) {
        return new Source(name, text, Folder.current(), Origin.BUILT_IN);
    }

    public boolean isBuiltIn() {
        return origin == Origin.BUILT_IN;
    }

    public boolean isQuestion() {
        return name.equals(QUESTION);
    }

    public boolean isPart() {
        return origin != Origin.USER;
    }

    /** True of the text that the user has open: neither a question, nor a file that it reads. */
    public boolean isProgram() {
        return !isPart() && !isQuestion();
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** Returns the text for a lexer: see {@link Typography#forLexing}. Parsers ask often, so the latest is kept. */
    public String textToLex(String kept) {
        Mended latest = mended;
        if (latest == null || !latest.kept().equals(kept)) {
            latest = new Mended(kept, Typography.forLexing(text, kept));
            mended = latest;
        }
        return latest.text();
    }

    public Folder folder() {
        return folder;
    }

    /** Returns this source with another text in place of a span. */
    public Source replacing(Span span, String replacement) {
        return new Source(
                name, text.substring(0, span.start()) + replacement + text.substring(span.end()), folder, origin);
    }

    /** Returns this text as a program of another folder. */
    public Source in(Folder other) {
        return new Source(name, text, other, origin);
    }

    /** Returns this source with the lines appended, and clears their list. Returns empty if there are no lines. */
    public Optional<Source> followedBy(List<String> lines) {
        if (lines.isEmpty()) {
            return Optional.empty();
        }
        String longer = text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + String.join("\n", lines) + "\n";
        lines.clear();
        return Optional.of(new Source(name, longer, folder));
    }

    /** Returns the number of the line that holds an offset, counted from 1. */
    int lineAt(int offset) {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = IntStream.rangeClosed(0, text.length())
                    .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                    .toArray();
            lineStarts = starts;
        }
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
