package tlm.classroom;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tlm.dos.Typography;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.source.Lexing;
import tlm.source.Place;
import tlm.source.Source;
import tlm.source.Spelling;

/** Reads a file of checks line by line: questions, their expected answers, comments and directives. */
final class ChecksParser {
    static final String DIRECTIVE = "#!";
    private static final Pattern WORD_AND_REST = Pattern.compile("(?s)#!\\s*(\\S*) ?(.*)");
    private static final List<String> WORDS =
            List.of("points", "name", "hidden", "input", "expect", "answers-only", "facts", "own-facts", "language");

    /**
     * Directives that the first version of the format lacks. A file of checks in that version may have a comment that
     * looks like one of them.
     */
    private static final List<String> ADDED_DIRECTIVES = List.of("any-order", "repeats", "file", "rules", "historic");

    private final Source source;
    private final List<Check> checks = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private String language = "";
    private String fileName = "";
    private boolean answersOnly;
    private boolean anyOrder;
    private boolean repeats;
    private boolean isHistoric;

    /** True at the top and after an empty line. Elsewhere a # begins no comment, since an answer may begin with one. */
    private boolean allowsComment = true;

    /** The facts that apply, each on the line that it has in the checks, so that errors point there. */
    private @Nullable Source facts;

    /** The lines of facts that have been read since the last question. */
    private final List<Source.Span> newFacts = new ArrayList<>();

    /** All the lines of rules so far. */
    private final List<Source.Span> ruleLines = new ArrayList<>();

    /** Those lines as a text, which is made when a question needs it. */
    private @Nullable Source rules;

    /** The directives that have been read since the last question, and that apply to the next one. */
    private Pending pending = new Pending();

    private static final class Pending {
        final List<String> input = new ArrayList<>();
        BigDecimal points = BigDecimal.ONE;
        String name = "";
        boolean isHidden;

        /** The last such directive; null if there is none. */
        @Nullable
        Place place;
    }

    ChecksParser(Source source) {
        this.source = source;
    }

    Checks parse(int from, int to) {
        int at = from;
        for (String stored : source.text().substring(from, to).split("\n", -1)) {
            line(stored, new Place(source, at));
            at += stored.length() + 1;
        }
        if (checks.isEmpty()) {
            throw new DiagnosticException(
                    new Place(source, from), "there is no question here: each stands on a line after '? '");
        } else if (pending.place != null) {
            throw new DiagnosticException(pending.place, "this directive is for the next question, but none follows");
        }
        return new Checks(checks, language, fileName, isHistoric, warnings);
    }

    private void line(String stored, Place place) {
        String line = Typography.plain(stored).strip();
        Matcher directive = WORD_AND_REST.matcher(line);
        String word = directive.matches() ? directive.group(1).toLowerCase(Locale.ROOT) : "";
        if (WORDS.contains(word)
                || (ADDED_DIRECTIVES.contains(word)
                        && fits(word, directive.group(2).strip()))) {
            directive(word, directive.group(2).strip(), stored, place);
        } else if (line.startsWith("?")) {
            question(after(stored, '?'), place);
        } else if (line.isEmpty() || (allowsComment && line.startsWith("#"))) {
            allowsComment = true;
            unknownDirective(word, place);
        } else {
            expect(line, place);
        }
    }

    private static boolean fits(String laterWord, String rest) {
        return switch (laterWord) {
            case "file" -> rest.matches(".*\\S\\.\\w+");
            case "rules" -> true;
            default -> rest.isEmpty();
        };
    }

    /** Returns the rest of a line as it was typed, since a language keeps what stands inside quotes. */
    private static String after(String stored, char mark) {
        return stored.substring(stored.indexOf(mark) + 1).replace('\u00A0', ' ').strip();
    }

    private void question(String question, Place place) {
        if (!newFacts.isEmpty()) {
            facts = inPlace(newFacts);
            newFacts.clear();
        }
        if (rules == null && !ruleLines.isEmpty()) {
            rules = inPlace(ruleLines);
        }
        checks.add(new Check(
                place,
                question,
                new ArrayList<>(),
                pending.name,
                pending.points,
                pending.isHidden,
                new Check.Leniency(answersOnly, anyOrder, repeats),
                pending.input,
                facts,
                rules));
        pending = new Pending();
        allowsComment = false;
    }

    private Source inPlace(List<Source.Span> lines) {
        StringBuilder text = new StringBuilder();
        int reached = 1;
        for (Source.Span span : lines) {
            int line = new Place(source, span.start()).line();
            text.append("\n".repeat(line - reached)).append(source.text(), span.start(), span.end());
            reached = line;
        }
        return Source.part(source.name(), text + "\n", source.folder());
    }

    private void expect(String line, Place place) {
        if (checks.isEmpty()) {
            throw new DiagnosticException(Diagnostic.error(place, "a question expected before this line")
                    .withNote("A question stands after '? '. A comment begins with #."));
        }
        checks.get(checks.size() - 1).expected().add(line);
        allowsComment = false;
    }

    private void directive(String word, String rest, String stored, Place place) {
        allowsComment = true;
        switch (word) {
            case "points" -> next(place).points = points(rest, place);
            case "name" -> next(place).name = required(rest, "a name for the next question", place);
            case "hidden" -> next(place).isHidden = alone(word, rest, place);
            case "input" ->
                next(place).input.add(stored.substring(restStart(stored, word)).stripTrailing());
            case "expect" -> expect(required(rest, "a line of the answer", place), place);
            case "answers-only" -> answersOnly = alone(word, rest, place);
            case "language" -> language = required(rest, "the name of a language, such as simple,", place);
            case "facts" -> {
                required(rest, "a fact", place);
                newFacts.add(restOf(stored, word, place));
            }
            case "rules" -> {
                ruleLines.add(restOf(stored, word, place));
                rules = null;
            }
            case "any-order" -> anyOrder = true;
            case "historic" -> isHistoric = true;
            case "repeats" -> repeats = true;
            case "file" -> fileName = onlyFile(rest, place);
            default -> {
                alone(word, rest, place);
                newFacts.clear();
                facts = null;
            }
        }
    }

    private String onlyFile(String name, Place place) {
        if (!fileName.isEmpty() && !fileName.equalsIgnoreCase(name)) {
            throw new DiagnosticException(Diagnostic.error(place, "these checks are for " + fileName + " already")
                    .withNote("Give each program a file of checks of its own."));
        }
        return name;
    }

    private static Source.Span restOf(String stored, String word, Place place) {
        return new Source.Span(place.offset() + restStart(stored, word), place.offset() + stored.length());
    }

    /** Returns the offset after a directive's word and one space. */
    private static int restStart(String stored, String word) {
        int end = Lexing.skipSpace(stored, stored.indexOf('!') + 1) + word.length();
        while (end < stored.length() && !Lexing.isSpace(stored.charAt(end))) {
            end++;
        }
        return Math.min(stored.length(), end + 1);
    }

    private Pending next(Place place) {
        pending.place = place;
        return pending;
    }

    private static BigDecimal points(String number, Place place) {
        if (!number.matches("\\d{1,6}([.,]\\d{1,3})?")) {
            throw new DiagnosticException(place, "a number of points, such as 3 or 0.5, expected after 'points'");
        }
        return new BigDecimal(number.replace(',', '.'));
    }

    private static String required(String rest, String what, Place place) {
        if (rest.isEmpty()) {
            throw new DiagnosticException(place, what + " expected after this directive");
        }
        return rest;
    }

    private static boolean alone(String word, String rest, Place place) {
        if (!rest.isEmpty()) {
            throw new DiagnosticException(place, "nothing may follow '" + word + "' on its line");
        }
        return true;
    }

    /** A misspelt directive would silently change every mark. Any other word may be an ordinary comment. */
    private void unknownDirective(String word, Place place) {
        String message = "there is no directive '" + Excerpt.of(word) + "'";
        Optional<String> meant = Spelling.nearest(word, WORDS);
        if (meant.isPresent()) {
            throw new DiagnosticException(place, message + "; did you mean '" + meant.get() + "'?");
        } else if (ADDED_DIRECTIVES.contains(word)) {
            String cause =
                    word.equals("file") ? "no name such as hw.sim follows 'file'" : "something follows '" + word + "'";
            warnings.add(Diagnostic.warning(place, cause + ", so this line is only a comment"));
        } else if (word.matches("\\p{L}.*")) {
            warnings.add(Diagnostic.warning(place, message + ", so this line is only a comment")
                    .withNote("The directives are: " + String.join(", ", WORDS) + ", "
                            + String.join(", ", ADDED_DIRECTIVES) + "."));
        }
    }
}
