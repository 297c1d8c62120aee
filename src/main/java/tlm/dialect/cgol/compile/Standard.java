package tlm.dialect.cgol.compile;

import java.util.List;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Subr;
import tlm.term.Cons;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** Uninterned names for the expansions of derived forms, which therefore work even if a program has defined CAR or COND anew. */
final class Standard {
    private Standard() {}

    static Symbol function(Subr subr) {
        Symbol symbol = new Symbol(subr.name);
        symbol.function = subr;
        return symbol;
    }

    /** A special form is known by its name, whether or not its symbol is interned. */
    static Term special(String name, Term... args) {
        return special(name, List.of(args));
    }

    static Term special(String name, List<Term> args) {
        return new Cons(new Symbol(name), Forms.list(args));
    }
}
