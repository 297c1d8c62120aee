package tlm.term;

/** A name with one or more arguments. */
public final class Struct extends Composite {
    public final Functor functor;
    public final Term[] args;

    public Struct(Functor functor, Term[] args) {
        this.functor = functor;
        this.args = args;
    }
}
