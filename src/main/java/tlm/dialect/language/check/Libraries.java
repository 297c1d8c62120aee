package tlm.dialect.language.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.syntax.Description;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Source;
import tlm.source.Speller;

/**
 * The libraries that a description uses, and which topic each text means by a name. A library sees only its own topics.
 * The rules of a teacher's checks have their own {@code $use}s, so that the teacher's choice of libraries and the
 * student's do not affect each other.
 */
public final class Libraries {
    private final Set<Library> used = new LinkedHashSet<>();
    private final Set<Library> usedByChecks = new LinkedHashSet<>();
    private Set<String> declaredByChecks = Set.of();
    private @Nullable Source checks;
    private final boolean isHistoric;

    /** With the historic language, the libraries are unknown, and no message mentions them. */
    public Libraries(List<Description.Use> uses, boolean isHistoric, Diagnostics diagnostics) {
        this.isHistoric = isHistoric;
        find(uses, used, diagnostics);
    }

    /** Takes note of what the rules of some checks use and declare. */
    public void addChecks(Description added, Diagnostics diagnostics) {
        find(added.uses(), usedByChecks, diagnostics);
        checks = added.uses().isEmpty() ? null : added.uses().get(0).place().source();
        declaredByChecks =
                added.topics().stream().map(Description.Topic::functor).collect(Collectors.toSet());
    }

    private static void find(List<Description.Use> uses, Set<Library> found, Diagnostics diagnostics) {
        for (Description.Use use : uses) {
            Optional<Library> library = Library.named(use.library());
            if (library.isPresent()) {
                found.add(library.get());
            } else {
                String meant = Phrases.suggestion(new Speller(), "", use.library(), Set.copyOf(Library.NAMES));
                diagnostics.add(
                        Diagnostic.error(use.place(), "there is no library called " + Excerpt.of(use.library()) + meant)
                                .withNote("The libraries are " + String.join(", ", Library.NAMES) + "."));
            }
        }
    }

    /** Returns the topic that a name means in a source, given the description's own topic of that name. */
    Description.@Nullable Topic choose(String functor, Description.@Nullable Topic own, Source source) {
        if (source.isBuiltIn()) {
            return Library.of(source).topic(functor);
        }
        Description.Topic lent =
                source == checks && !declaredByChecks.contains(functor) ? exported(functor, usedByChecks) : null;
        if (lent != null) {
            return lent;
        }
        return own == null ? exported(functor, used) : own;
    }

    private static Description.@Nullable Topic exported(String functor, Set<Library> libraries) {
        for (Library library : libraries) {
            if (library.exported(functor) != null) {
                return library.exported(functor);
            }
        }
        return null;
    }

    List<Description.Mapping> mappings() {
        List<Description.Mapping> mappings = new ArrayList<>();
        for (Library library : used) {
            mappings.addAll(library.mappings);
        }
        return mappings;
    }

    Optional<String> offering(String functor) {
        return isHistoric ? Optional.empty() : Library.offering(functor);
    }

    /** Returns the description's own names, and then those of the libraries that it uses. */
    Set<String> withOwn(Set<String> own) {
        if (used.isEmpty()) {
            return own;
        }
        Set<String> names = new LinkedHashSet<>(own);
        used.forEach(library -> library.topics().stream()
                .map(Description.Topic::functor)
                .filter(name -> library.exported(name) != null)
                .forEach(names::add));
        return names;
    }
}
