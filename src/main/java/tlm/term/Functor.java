package tlm.term;

/** A name with its number of arguments. {@link Symbols} makes one per pair, so functors compare by identity. */
public final class Functor {
    private final String name;
    private final int arity;
    private final int serial;

    Functor(String name, int arity, int serial) {
        this.name = name;
        this.arity = arity;
        this.serial = serial;
    }

    public String name() {
        return name;
    }

    public int arity() {
        return arity;
    }

    /** A number that no other functor of the same table has. */
    public int serial() {
        return serial;
    }

    @Override
    public String toString() {
        return name + "/" + arity;
    }
}
