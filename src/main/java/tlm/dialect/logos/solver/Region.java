package tlm.dialect.logos.solver;

import java.util.List;
import tlm.term.Term;

/**
 * A set of values for some variables, which outlives the search that found it: the instances of a list of terms that
 * meet some constraints. Its variables are all {@link Universals}.
 */
public record Region(Term values, List<Disequation> constraints) {}
