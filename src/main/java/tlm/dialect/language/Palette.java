package tlm.dialect.language;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tlm.dialect.language.check.TermChecker;
import tlm.dialect.language.syntax.Domain;
import tlm.dialect.language.syntax.Index;
import tlm.dialect.language.syntax.Typespec;
import tlm.term.Struct;
import tlm.vm.engine.Machine;

/** Works out the index of each part of a term again, for {@code $expand}, because terms carry no index at run time. */
final class Palette {
    private final Loaded loaded;
    private final Machine machine;

    Palette(Loaded loaded, Machine machine) {
        this.loaded = loaded;
        this.machine = machine;
    }

    Index ofItems(Index list) {
        return TermChecker.itemIndex(shape(list));
    }

    /**
     * Returns the indexes of a name's arguments, as the checker chooses them: those of the namespec if the arguments
     * fit them, and otherwise {@code {$term}} for each.
     */
    List<Index> ofArguments(Struct name, Index index) {
        if (shape(index) instanceof Domain domain) {
            List<Index> indexes = domain.argumentsOf(name.functor.name(), name.arity());
            if (indexes != null && (!domain.admitsAll(Typespec.Port.NAME) || fits(name, indexes))) {
                return indexes;
            }
        }
        return Collections.nCopies(name.arity(), Domain.TERM);
    }

    private boolean fits(Struct name, List<Index> indexes) {
        return machine.backtracking()
                .attempt(() -> IntStream.range(0, name.arity())
                        .allMatch(i -> machine.restrict(name.arg(i), loaded.restrictions.of(indexes.get(i)))));
    }

    private Index shape(Index index) {
        return requireNonNull(loaded.declarations.shapeOf(index));
    }
}
