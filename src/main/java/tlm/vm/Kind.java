package tlm.vm;

import tlm.term.AsciiCode;
import tlm.term.Atom;
import tlm.term.Numbers;
import tlm.term.Quote;
import tlm.term.ScanCode;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;

/** The classes of term that a goal can test for. */
public enum Kind {
    VARIABLE,
    NAME,
    NUMBER,
    QUOTE,
    ASCII_CODE,
    SCAN_CODE;

    /** The term must already be dereferenced. */
    public boolean includes(Term term) {
        return switch (this) {
            case VARIABLE -> term instanceof Var;
            case NAME -> term instanceof Struct || (term instanceof Atom && term != Atom.NIL);
            case NUMBER -> Numbers.isNumber(term);
            case QUOTE -> term instanceof Quote;
            case ASCII_CODE -> term instanceof AsciiCode;
            case SCAN_CODE -> term instanceof ScanCode;
        };
    }
}
