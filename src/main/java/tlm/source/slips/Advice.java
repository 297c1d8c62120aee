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
    /** More choices than these would be a search, and no advice. */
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

    /** Advice replaces a parser's note, but not one about a running program, which says where it was. */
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

    /** Tries each mark in place of the one at the error, and none. Such a reading is blind, so it must be quite clean. */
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

    /** Rules may lengthen a text, so one that has grown past any use is left as it is. */
    private Stream<Phrase> mended(Slip<C> slip, Phrase reading) {
        List<String> texts = reading.size() > 2 * sentence.size() + 200 ? List.of() : slip.apply(reading, context);
        return texts.isEmpty() ? Stream.of(reading) : texts.stream().map(reading::read);
    }

    /** A guess may uncover habits, as closing a bracket does. */
    private List<Phrase> betterGuesses(Phrase reading) {
        return applied(Slip.Kind.GUESS, reading)
                .limit(Phrase.MAX_READINGS)
                .flatMap(guess -> withoutHabits(reading.read(guess)).stream())
                .filter(guess -> faults(guess).isBetterThan(faults(reading)))
                .toList();
    }

    /** A sentence that loads may have some other fault, so its reading must lose a warning, change the diagnostic's own place or mend a blunder. */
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
