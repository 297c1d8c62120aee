package tlm.term;

/** A value that only one language knows. The machine carries it as a constant. */
public abstract non-sealed class Foreign extends Term {}
