package tlm.source.slips;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tlm.source.Diagnostic;
import tlm.source.Source;

/** Chooses the advice for one diagnostic, among the readings that a table of slips gives of its sentence. */
final class Advice<C> {
    /** The most readings that are offered as choices. With more, the list would not help. */
    private static final int MAX_CHOICES = 3;

    private final Diagnostic diagnostic;
    private final Source.Span span;
    private final Phrase sentence;
    private final List<Slip<C>> slips;
    private final List<String> marks;
    private final C context;
    private final Function<String, Faults> trial;
    private final Map<String, Faults> tried = new HashMap<>();

    /** The trial loads the source with a reading in place of the sentence. */
    Advice(
            Diagnostic diagnostic,
            Source.Span span,
            Phrase sentence,
            Grammar<C> grammar,
            C context,
            Function<String, Faults> trial) {
        this.diagnostic = diagnostic;
        this.span = span;
        this.sentence = sentence;
        slips = grammar.slips();
        marks = grammar.marks();
        this.context = context;
        this.trial = trial;
    }

    /** The function gives the words that go before a correction. */
    Diagnostic give(Function<Phrase, String> preface) {
        Optional<String> note = applied(Slip.Kind.EXPLAINED, sentence).findFirst();
        if (note.isPresent()) {
            return diagnostic.withNote(keptNote() + note.get());
        }
        List<Phrase> best = bestReadings();
        if (best.isEmpty() || best.size() > MAX_CHOICES || tried.containsValue(Faults.UNKNOWN)) {
            return explanation()
                    .map(reason -> diagnostic.withNote(keptNote() + reason))
                    .orElse(diagnostic);
        } else if (best.size() > 1) {
            return diagnostic.withNote(best.stream()
                    .map(Phrase::oneLine)
                    .collect(Collectors.joining("\n  ", keptNote() + "Write whichever of these you mean:\n  ", "")));
        }
        Phrase corrected = best.get(0);
        return diagnostic.withCorrection(
                keptNote() + preface.apply(corrected),
                corrected.oneLine(),
                new Diagnostic.Correction(span, corrected.text()));
    }

    /**
     * Returns the note to keep beside the advice. A parser's note is dropped, but one from a running program is kept,
     * since it says where the program was.
     */
    private String keptNote() {
        return diagnostic.note().isEmpty() || !faults(sentence).isClean() ? "" : diagnostic.note() + "\n";
    }

    private Stream<String> applied(Slip.Kind kind, Phrase phrase) {
        return slips.stream().filter(slip -> slip.kind() == kind).flatMap(slip -> slip.apply(phrase, context).stream());
    }

    private Faults faults(Phrase reading) {
        return tried.computeIfAbsent(reading.text(), trial);
    }

    private List<Phrase> bestReadings() {
        List<Phrase> mended = withoutHabits(sentence);
        List<Phrase> readings = new ArrayList<>(mended);
        if (mended.stream().noneMatch(reading -> faults(reading).isClean())) {
            // Habits are hard to recognise while a bracket is open, so guesses are also made of the sentence as it
            // stands.
            Stream.concat(mended.stream(), Stream.of(sentence))
                    .forEach(reading -> readings.addAll(betterGuesses(reading)));
        }
        List<Phrase> sound = readings.stream().filter(this::mendsTheFault).toList();
        return fewestFaults(sound.isEmpty() && !faults(sentence).loads() ? withOtherMark() : sound);
    }

    /**
     * Tries each punctuation mark in place of the one at the error, and tries leaving it out. These are blind guesses,
     * so one counts only if it loads without any warning.
     */
    private List<Phrase> withOtherMark() {
        int at = tokenAtPlace();
        if (marks.isEmpty()
                || at == sentence.size()
                || !sentence.part(at, at + 1).is(Lexeme.Kind.SIGN)
                || explanation().isPresent()) {
            return List.of();
        }
        return Stream.concat(marks.stream(), Stream.of(""))
                .map(mark -> sentence.read(sentence.with(sentence.part(at, at + 1), mark)))
                .filter(reading -> faults(reading).isClean() && faults(reading).isBetterThan(faults(sentence)))
                .toList();
    }

    private int tokenAtPlace() {
        int offset = diagnostic.place().offset() - span.start();
        return (int) sentence.tokens().stream()
                .filter(token -> token.end() <= offset)
                .count();
    }

    private List<Phrase> fewestFaults(List<Phrase> sound) {
        Optional<Faults> fewest = sound.stream().map(this::faults).min(Faults.FEWEST_FIRST);
        Set<String> seen = new HashSet<>();
        return sound.stream()
                .filter(reading -> !fewest.orElseThrow().isBetterThan(faults(reading))
                        && seen.add(withoutSpaces(reading.oneLine())))
                .toList();
    }

    private List<Phrase> withoutHabits(Phrase phrase) {
        List<Phrase> readings = List.of(phrase);
        for (Slip<C> slip : slips) {
            if (slip.kind() == Slip.Kind.HABIT || slip.kind() == Slip.Kind.BLUNDER) {
                readings = readings.stream()
                        .flatMap(reading -> mended(slip, reading))
                        .limit(Phrase.MAX_READINGS)
                        .toList();
            }
        }
        return readings;
    }

    /** Applies every habit's rule in turn. A rule may lengthen the text, so this stops once the text is too long to show. */
    private Stream<Phrase> mended(Slip<C> slip, Phrase reading) {
        List<String> texts = reading.size() > 2 * sentence.size() + 200 ? List.of() : slip.apply(reading, context);
        return texts.isEmpty() ? Stream.of(reading) : texts.stream().map(reading::read);
    }

    /** Tries each guess, and then the habits again, since a guess such as closing a bracket may reveal more of them. */
    private List<Phrase> betterGuesses(Phrase reading) {
        return applied(Slip.Kind.GUESS, reading)
                .limit(Phrase.MAX_READINGS)
                .flatMap(guess -> withoutHabits(reading.read(guess)).stream())
                .filter(guess -> faults(guess).isBetterThan(faults(reading)))
                .toList();
    }

    /**
     * True if a reading deals with the reported fault. Where the sentence loads already, the reading must remove a
     * warning, change the text at the diagnostic's place, or mend a {@linkplain Slip.Kind#BLUNDER blunder}.
     */
    private boolean mendsTheFault(Phrase reading) {
        Faults before = faults(sentence);
        Faults after = faults(reading);
        if (!after.loads() || before.isBetterThan(after)) {
            return false;
        }
        return after.isBetterThan(before)
                || changesThePlace(reading)
                || (diagnostic.isError()
                        && applied(Slip.Kind.BLUNDER, sentence).findAny().isPresent());
    }

    /** True if the tokens that differ include the one at the diagnostic's place, or stand beside it. */
    private boolean changesThePlace(Phrase reading) {
        List<String> before = spellings(sentence);
        List<String> after = spellings(reading);
        int first = 0;
        int last = 0;
        int shorter = Math.min(before.size(), after.size());
        while (first < shorter && before.get(first).equals(after.get(first))) {
            first++;
        }
        while (first + last < shorter
                && before.get(before.size() - 1 - last).equals(after.get(after.size() - 1 - last))) {
            last++;
        }
        int place = tokenAtPlace();
        return !before.equals(after) && first <= place + 1 && place <= before.size() - last;
    }

    private static List<String> spellings(Phrase phrase) {
        return phrase.tokens().stream().map(Lexeme::text).toList();
    }

    private static String withoutSpaces(String text) {
        return text.replace(" ", "");
    }

    /** Returns the reason of the first slip that stands at the diagnostic's place. */
    private Optional<String> explanation() {
        return slips.stream()
                .filter(slip -> !slip.explanation().isEmpty())
                .filter(slip -> slip.apply(sentence, context).stream()
                        .map(sentence::read)
                        .anyMatch(this::changesThePlace))
                .map(Slip::explanation)
                .findFirst();
    }
}
