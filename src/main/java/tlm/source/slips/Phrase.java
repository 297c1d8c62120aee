package tlm.source.slips;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tlm.dos.Typography;
import tlm.source.Lexing;
import tlm.source.Source;

/**
 * A run of tokens: a sentence, or a part of one. A <em>term</em> is one token, or a pair of brackets with all that is
 * between them. A phrase is changed by replacing parts of its text, so the writer's layout and comments are kept.
 */
public final class Phrase {
    /** The most readings that are kept of one sentence. */
    static final int MAX_READINGS = 24;

    private final Tokenizer tokenizer;
    private final String source;
    private final List<Lexeme> tokens;
    private final int start;
    private final int end;

    Phrase(Tokenizer tokenizer, String source, List<Lexeme> tokens, int start, int end) {
        this.tokenizer = tokenizer;
        this.source = source;
        this.tokens = tokens;
        this.start = start;
        this.end = end;
    }

    /** Reads another text of the same language. */
    public Phrase read(String text) {
        return tokenizer.read(text);
    }

    public List<Lexeme> tokens() {
        return tokens;
    }

    public int size() {
        return tokens.size();
    }

    public boolean isEmpty() {
        return tokens.isEmpty();
    }

    public Source.Span span() {
        return new Source.Span(start, end);
    }

    public String text() {
        return source.substring(start, end);
    }

    @Override
    public String toString() {
        return text();
    }

    /** Returns the text on one line and without its comments, unless it is nothing else. */
    public String oneLine() {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < size(); i++) {
            boolean isApart = i > 0 && tokens.get(i - 1).end() < tokens.get(i).start();
            line.append(isApart ? " " : "").append(tokens.get(i).text());
        }
        return isEmpty() ? text() : line.toString();
    }

    /** Returns the tokens from one position up to another. */
    public Phrase part(int from, int to) {
        int first = from < size() ? tokens.get(from).start() : end;
        return new Phrase(
                tokenizer,
                source,
                tokens.subList(from, to),
                first,
                from < to ? tokens.get(to - 1).end() : first);
    }

    public Phrase from(int position) {
        return part(Math.min(position, size()), size());
    }

    /** Returns the tokens that stand on the line of its first. */
    public Phrase firstLine() {
        int count = Math.min(1, size());
        while (count < size() && !from(count).startsLine()) {
            count++;
        }
        return part(0, count);
    }

    /** True if it is one token, with one of the spellings. */
    public boolean is(String... spellings) {
        return size() == 1 && startsWith(spellings);
    }

    public boolean is(Lexeme.Kind kind) {
        return size() == 1 && tokens.get(0).kind() == kind;
    }

    public boolean startsWith(String... spellings) {
        return !isEmpty() && tokens.get(0).is(spellings);
    }

    public boolean endsWith(String... spellings) {
        return !isEmpty() && tokens.get(size() - 1).is(spellings);
    }

    /** True if a token at any depth has one of the spellings. */
    public boolean has(String... spellings) {
        return tokens.stream().anyMatch(token -> token.is(spellings));
    }

    /** Returns how many of its tokens, at any depth, have a spelling. */
    public long count(String spelling) {
        return tokens.stream().filter(token -> token.is(spelling)).count();
    }

    /** Returns the different variables, in the order in which they are met. */
    public List<String> variables() {
        return tokens.stream()
                .filter(token -> token.kind() == Lexeme.Kind.VARIABLE)
                .map(Lexeme::text)
                .distinct()
                .toList();
    }

    /** True if only blanks stand between the start of its line and its first token. */
    public boolean startsLine() {
        int at = start;
        while (at > 0 && !Typography.endsLine(source.charAt(at - 1)) && Lexing.isSpace(source.charAt(at - 1))) {
            at--;
        }
        return at == 0 || Typography.endsLine(source.charAt(at - 1));
    }

    /** True if its first token follows the text before it with no space between. */
    public boolean isJoinedOn() {
        return start > 0 && !Lexing.isSpace(source.charAt(start - 1));
    }

    /** True if its last token runs into the text after it with no space between. */
    boolean touchesNext() {
        return end < source.length() && !Lexing.isSpace(source.charAt(end));
    }

    /** True if its first token stands in the first column. */
    public boolean isAtMargin() {
        return start == 0 || Typography.endsLine(source.charAt(start - 1));
    }

    /** Returns the position after the term that begins at a position, or -1 if a bracket there has no partner. */
    int termEnd(int from) {
        int depth = 0;
        for (int at = from; at < size() && depth >= 0; at++) {
            depth += tokens.get(at).opens() ? 1 : 0;
            depth -= tokens.get(at).closes() ? 1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }

    /** Returns its terms. A bracket without a partner is a term by itself. */
    public List<Phrase> terms() {
        List<Phrase> terms = new ArrayList<>();
        for (int at = 0; at < size(); ) {
            int next = Math.max(at + 1, termEnd(at));
            terms.add(part(at, next));
            at = next;
        }
        return terms;
    }

    /** Splits it at each separator that stands outside all brackets. A part may be empty. */
    public List<Phrase> split(String... separators) {
        List<Phrase> parts = new ArrayList<>();
        int first = 0;
        for (int at = 0; at < size(); at = Math.max(at + 1, termEnd(at))) {
            if (tokens.get(at).is(separators)) {
                parts.add(part(first, at));
                first = at + 1;
            }
        }
        parts.add(from(first));
        return parts;
    }

    /** Returns what is inside its round brackets, if it is one such pair, and otherwise itself. */
    public Phrase unbracketed() {
        return startsWith("(") && termEnd(0) == size() ? part(1, size() - 1) : this;
    }

    /** Returns how many more brackets it opens than it closes. */
    public int openBrackets() {
        return (int) (tokens.stream().filter(Lexeme::opens).count()
                - tokens.stream().filter(Lexeme::closes).count());
    }

    /** Matches the whole phrase with a {@link Template}. */
    public Optional<Match> match(String template) {
        return new Template(template).match(this);
    }

    public boolean matches(String template) {
        return match(template).isPresent();
    }

    /** Returns the matches of a {@link Template} at any depth, from the left and without overlap. */
    public List<Match> find(String template) {
        return new Template(template).find(this, match -> true);
    }

    /** Returns its text with one of its parts replaced. */
    public String with(Phrase part, String replacement) {
        return source.substring(start, part.start) + replacement + source.substring(part.end, end);
    }

    /**
     * Returns its text for each way of replacing some parts, which must be in order and must not overlap. The function
     * gives the readings of a part; if it gives none, the part stays.
     */
    public List<String> with(List<Phrase> parts, Function<Phrase, List<String>> readings) {
        List<String> texts = List.of("");
        int copied = start;
        for (Phrase part : parts) {
            String between = source.substring(copied, part.start);
            List<String> found = readings.apply(part);
            List<String> choices = found.isEmpty() ? List.of(part.text()) : found;
            texts = texts.stream()
                    .flatMap(text -> choices.stream().map(choice -> text + between + choice))
                    .limit(MAX_READINGS)
                    .toList();
            copied = part.end;
        }
        String rest = source.substring(copied, end);
        return texts.stream().map(text -> text + rest).toList();
    }

    /** Returns its text with each token replaced by what a function makes of it. */
    public String map(Function<Lexeme, String> replacement) {
        List<Phrase> each =
                IntStream.range(0, size()).mapToObj(i -> part(i, i + 1)).toList();
        return with(each, part -> List.of(replacement.apply(part.tokens.get(0))))
                .get(0);
    }

    /** Returns the texts of some phrases, with a separator between them. */
    public static String join(String separator, List<Phrase> phrases) {
        return phrases.stream().map(Phrase::text).collect(Collectors.joining(separator));
    }
}
