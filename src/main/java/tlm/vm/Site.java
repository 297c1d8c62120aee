package tlm.vm;

/** Where a clause or a goal came from. The machine only hands it back, in faults and listings. */
public interface Site {
    /** A short form for listings, such as {@code family.tlm:12}. */
    String label();
}
