package tlm.vm;

import tlm.term.Foreign;
import tlm.term.Term;

/** A function. Those in Java extend this class, and may return a {@link Request} in place of a value. */
public abstract class Callable extends Foreign {
    public final String name;

    protected Callable(String name) {
        this.name = name;
    }

    public abstract Term apply(Term[] args);

    /** These two spare the usual calls an array. */
    public Term apply(Term a) {
        return apply(new Term[] {a});
    }

    public Term apply(Term a, Term b) {
        return apply(new Term[] {a, b});
    }

    @Override
    public String toString() {
        return "#<" + name + ">";
    }
}
