package tlm.source.slips;

import java.util.Comparator;
import java.util.List;
import tlm.source.Diagnostic;
import tlm.source.Source;

/**
 * What a trial load found wrong with a text, counted so that two readings of a sentence can be compared.
 *
 * @param errorsHere the errors in the sentence itself
 * @param warningsHere the warnings in the sentence itself
 */
record Faults(int errorsHere, int warningsHere, int errors, int warnings) {
    /** Stands for a reading that could not be tried. */
    static final Faults UNKNOWN = new Faults(1, 0, Integer.MAX_VALUE, 0);

    static final Comparator<Faults> FEWEST_FIRST = Comparator.comparingInt(Faults::errorsHere)
            .thenComparingInt(Faults::errors)
            .thenComparingInt(Faults::warnings);

    static Faults of(List<Diagnostic> found, Source source, Source.Span sentence) {
        List<Diagnostic> here = found.stream()
                .filter(each -> each.place().source() == source
                        && each.place().offset() >= sentence.start()
                        && each.place().offset() <= sentence.end())
                .toList();
        return new Faults(
                errorsIn(here), here.size() - errorsIn(here), errorsIn(found), found.size() - errorsIn(found));
    }

    private static int errorsIn(List<Diagnostic> found) {
        return (int) found.stream().filter(Diagnostic::isError).count();
    }

    boolean loads() {
        return errorsHere == 0;
    }

    boolean isClean() {
        return errorsHere == 0 && warningsHere == 0;
    }

    boolean isBetterThan(Faults other) {
        return FEWEST_FIRST.compare(this, other) < 0;
    }
}
