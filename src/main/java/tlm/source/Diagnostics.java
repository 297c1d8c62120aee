package tlm.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Collects errors and warnings, which the phases of a compiler find out of order. */
public final class Diagnostics {
    private final List<Diagnostic> found = new ArrayList<>();
    private int errors;

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
        errors += diagnostic.isError() ? 1 : 0;
    }

    public void error(Place place, String message) {
        add(Diagnostic.error(place, message));
    }

    public List<Diagnostic> all() {
        return List.copyOf(found);
    }

    public Optional<Diagnostic> first() {
        return found.stream().findFirst();
    }

    public int errorCount() {
        return errors;
    }

    /** Reports all of them in reading order within each source, the main source first. */
    public void report(Consumer<Diagnostic> reporter, Source main) {
        if (found.size() > 1) {
            found.sort(Comparator.comparing((Diagnostic d) -> d.place().source() != main)
                    .thenComparing(d -> d.place().source().name())
                    .thenComparingInt(d -> d.place().offset()));
        }
        found.forEach(reporter);
    }
}
