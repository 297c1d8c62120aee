package tlm.vm;

import tlm.term.Term;

/** An operation that a dialect supplies in Java, such as printing. It succeeds at most once. */
public record Primitive(String name, Body body) {
    /** What the operation does. It returns false to fail. */
    @FunctionalInterface
    public interface Body {
        boolean run(Machine machine, Term[] args);
    }
}
