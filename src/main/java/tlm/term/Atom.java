package tlm.term;

/** A name without arguments. {@link Symbols} makes one per spelling, so atoms compare by identity. */
public final class Atom extends Term {
    public static final Atom NIL = new Atom("[]", 0);

    private final String name;
    private final int serial;

    Atom(String name, int serial) {
        this.name = name;
        this.serial = serial;
    }

    public String name() {
        return name;
    }

    /** A number that no other atom of the same table has. */
    public int serial() {
        return serial;
    }
}
