package tlm.vm.program;

import java.util.List;

/**
 * The clauses that translated code leaves in a choice point. The first of them admits the call's arguments.
 */
public final class Alternatives {
    public final Clause[] clauses;

    /** True if all of them admit the arguments, so that a retry has nothing to test. */
    public final boolean arePrefiltered;

    /** The keys of these clauses must all match the call. */
    public Alternatives(List<Clause> clauses) {
        this.clauses = clauses.toArray(new Clause[0]);
        boolean hasFilters = false;
        for (int i = 1; i < this.clauses.length; i++) {
            hasFilters |= this.clauses[i].hasFilters();
        }
        arePrefiltered = !hasFilters;
    }
}
