package tlm.vm;

/**
 * A test without which a clause's body must fail. A call looks at it before it leaves a choice, so clauses that tests keep
 * apart run as an if-then-else would. It is only a hint: the body must still make the test.
 */
public record Precondition(Pattern left, Comparison comparison, Pattern right) {
    /** Those of order concern integers. */
    public enum Comparison {
        EQUAL,
        UNEQUAL,
        LESS,
        NOT_LESS
    }
}
