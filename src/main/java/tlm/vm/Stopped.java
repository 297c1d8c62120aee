package tlm.vm;

/** A computation ended because it was asked to. */
public final class Stopped extends RuntimeException {
    public Stopped() {
        super(null, null, false, false);
    }
}
