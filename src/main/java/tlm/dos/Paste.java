package tlm.dos;

/** Text that was pasted, not typed. Its lines end with a line feed. */
public record Paste(String text) implements Input {}
