package tlm.dialect.logos.solver;

import java.util.List;
import tlm.term.Term;

/**
 * A set of values for some variables: the instances of a list of terms that meet some constraints. Its variables are
 * all {@link Universals}, so it outlives the bindings of the search that found it.
 */
public record ValueRegion(Term values, List<Disequation> constraints) {}
