package tlm.classroom;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tlm.dos.Typography;
import tlm.session.Marking;
import tlm.source.Excerpt;
import tlm.source.Lexing;

/**
 * Compares the lines that a question gave with those that were expected. Each line is reduced to a key that leaves out
 * what must cost no marks, and the keys are compared as multisets.
 */
final class Answers {
    private static final Pattern UNBOUND = Pattern.compile("~V\\d+");
    private static final Pattern YES = Pattern.compile("(?i:yes|true)\\.?|T");
    private static final Pattern NO = Pattern.compile("(?i:no|false|no answer|no \\(more\\) answers)\\.?|NIL");

    /** The keys that stand for a yes and for a no. No ordinary line can have either. */
    private static final String YES_KEY = "\nyes";

    private static final String NO_KEY = "\nno";

    /** The lines that have one key: the first of them, and their number. */
    private record Lines(String first, int count) {}

    private final Check check;
    private final Marking marking;

    private Answers(Check check, Marking marking) {
        this.check = check;
        this.marking = marking;
    }

    /** Describes the first difference, if there is one. The order of the lines is ignored. */
    static Optional<String> difference(Check check, List<String> given, Marking marking) {
        Answers answers = new Answers(check, marking);
        Optional<String> literal = answers.compare(given, answers::key, answers::key);
        return literal.isEmpty() ? literal : answers.compare(given, answers::expectedKey, answers::givenKey);
    }

    /** True if a check expects some answer, so that a text which is no program cannot pass it. */
    static boolean expectsAnswer(Check check) {
        return check.expected().stream().anyMatch(line -> !NO.matcher(line).matches());
    }

    private Optional<String> compare(
            List<String> given, UnaryOperator<String> expectedKey, UnaryOperator<String> givenKey) {
        Map<String, Lines> wanted = counted(check.expected(), expectedKey);
        Map<String, Lines> found = counted(given, givenKey);
        // When there is no answer, some languages print a no and others print nothing.
        Lines wantedNo = wanted.remove(NO_KEY);
        Lines foundNo = found.remove(NO_KEY);
        String missing = firstBeyond(wanted, found);
        String extra = firstBeyond(found, wanted);
        if (missing != null) {
            Lines instead = extra == null ? foundNo : found.get(extra);
            String ending = found.isEmpty() ? ", but got no answer" : " as well";
            return Optional.of("expected " + shown(wanted.get(missing))
                    + (instead == null ? ending : ", but got " + shown(instead)));
        } else if (extra == null) {
            return Optional.empty();
        } else if (wantedNo != null && wanted.isEmpty()) {
            return Optional.of("expected " + shown(wantedNo) + ", but got " + shown(found.get(extra)));
        }
        return Optional.of("got " + shown(found.get(extra))
                + (wanted.containsKey(extra) ? " too many times" : ", which was not expected"));
    }

    private static String shown(@Nullable Lines lines) {
        return Excerpt.of(requireNonNull(lines).first());
    }

    /** Returns the first key that has more lines in {@code some} than in {@code others}, or null. */
    private static @Nullable String firstBeyond(Map<String, Lines> some, Map<String, Lines> others) {
        Lines none = new Lines("", 0);
        return some.entrySet().stream()
                .filter(entry -> entry.getValue().count()
                        > others.getOrDefault(entry.getKey(), none).count())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    private Map<String, Lines> counted(List<String> lines, UnaryOperator<String> key) {
        Map<String, Lines> counts = new LinkedHashMap<>();
        for (String line : lines) {
            counts.merge(
                    key.apply(Typography.plain(line).strip()),
                    new Lines(line.strip(), 1),
                    (old, more) -> check.leniency().repeats() ? old : new Lines(old.first(), old.count() + 1));
        }
        counts.remove("");
        return counts;
    }

    private String expectedKey(String line) {
        if (marking.mayBeValue(line, check.question())) {
            return key(line);
        } else if (YES.matcher(line).matches()) {
            return YES_KEY;
        }
        return NO.matcher(line).matches() || marking.isNo(line) ? NO_KEY : key(line);
    }

    private String givenKey(String line) {
        if (marking.isYes(line)) {
            return YES_KEY;
        }
        return marking.isNo(line) && !marking.mayBeValue(line, check.question()) ? NO_KEY : key(line);
    }

    private String key(String line) {
        Map<String, Integer> numbers = new HashMap<>();
        String ordered = check.leniency().anyOrder() ? SortedLists.of(line, marking, check.question()) : line;
        return UNBOUND.matcher(withoutSpacing(marking.normalized(ordered)))
                .replaceAll(found -> "~V" + numbers.computeIfAbsent(found.group(), unused -> numbers.size() + 1));
    }

    /** Keeps only the spaces that stand inside quotes or keep two tokens apart. */
    static String withoutSpacing(String line) {
        StringBuilder out = new StringBuilder();
        boolean isQuoted = false;
        boolean followsSpace = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (isQuoted || !Character.isWhitespace(c)) {
                if (followsSpace && !out.isEmpty() && wouldJoin(out.charAt(out.length() - 1), c)) {
                    out.append(' ');
                }
                out.append(c);
            }
            isQuoted ^= c == '"';
            followsSpace = !isQuoted && Character.isWhitespace(c);
        }
        return out.toString();
    }

    /** True for two words, and for the dot of a pair such as {@code (1 . 2)}. */
    private static boolean wouldJoin(char before, char after) {
        return (Lexing.isWordCharacter(before) && Lexing.isWordCharacter(after))
                || (before == '.' && Character.isDigit(after));
    }
}
