package tlm.term;

/** One cell of a list. Its fields can be set, so that a list can be built from the front. */
public final class Cons extends Composite {
    public Term head;
    public Term tail;

    public Cons(Term head, Term tail) {
        this.head = head;
        this.tail = tail;
    }
}
