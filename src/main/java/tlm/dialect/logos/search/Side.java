package tlm.dialect.logos.search;

import java.util.List;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Frame;
import tlm.vm.Procedure;

/**
 * The right side of a parallel conjunction, which has not begun.
 *
 * @param done bound by the first of the two sides to end
 * @param after where the second goes on
 */
record Side(Procedure procedure, List<Term> args, Var done, Frame after) {}
