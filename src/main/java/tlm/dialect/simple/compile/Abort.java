package tlm.dialect.simple.compile;

/** Ends the running command without a message, for {@code ABORT} and {@code QT}. */
public final class Abort extends RuntimeException {
    /** True for {@code QT}. */
    public final boolean endsSession;

    public Abort(boolean endsSession) {
        super(null, null, false, false);
        this.endsSession = endsSession;
    }
}
