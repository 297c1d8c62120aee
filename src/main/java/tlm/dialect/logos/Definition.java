package tlm.dialect.logos;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.syntax.Sentence;
import tlm.session.Excerpt;
import tlm.vm.Procedure;

/** A predicate: its rules, and the procedures for it and for its negated twin. */
final class Definition {
    final String name;
    final int arity;
    final Procedure procedure;
    final List<Sentence.Rule> rules = new ArrayList<>();

    /** What its rules mention. */
    final List<Use> uses = new ArrayList<>();

    /** Made when something first negates the predicate. */
    @Nullable
    Procedure twin;

    /** The database's age when its first rule came. */
    int age;

    boolean isPositiveOnly;

    Definition(Procedure procedure) {
        this.procedure = procedure;
        name = procedure.name();
        arity = procedure.arity();
    }

    boolean isDefined() {
        return !rules.isEmpty();
    }

    @Override
    public String toString() {
        return Excerpt.of(name) + "/" + arity;
    }
}
