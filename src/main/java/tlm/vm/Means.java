package tlm.vm;

/**
 * What a running program may use.
 *
 * @param memory the limit, in bytes
 */
public record Means(long memory, Translator translator) {}
