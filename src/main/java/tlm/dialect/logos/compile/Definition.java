package tlm.dialect.logos.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.syntax.Sentence;
import tlm.source.Excerpt;
import tlm.vm.program.Procedure;

/** A predicate: its rules, and the procedures for it and for its negated twin. */
public final class Definition {
    public final String name;
    public final int arity;
    public final Procedure procedure;
    public final List<Sentence.Rule> rules = new ArrayList<>();

    /** The atomic formulae in the conditions of its rules. */
    public final List<Use> uses = new ArrayList<>();

    /** Null until something negates the predicate. */
    @Nullable
    Procedure twin;

    /** How many times the rules had been marked as old when its first rule was added. */
    int age;

    public boolean isPositiveOnly;

    Definition(Procedure procedure) {
        this.procedure = procedure;
        name = procedure.name();
        arity = procedure.arity();
    }

    public boolean isDefined() {
        return !rules.isEmpty();
    }

    @Override
    public String toString() {
        return Excerpt.of(name) + "/" + arity;
    }
}
