package tlm.dialect.logos.solver;

import tlm.term.Term;

/** Says that two terms differ, whatever their {@linkplain Universals universal} variables stand for. */
public record Disequation(Term left, Term right) {}
