package tlm.session;

import java.util.List;

/** A tree of reasons. It may be very large, so it words its parts only when asked, and only while its search stands still. */
public interface Explanation {
    String text();

    List<Explanation> parts();

    /** The number of its parts, and of theirs, at any depth. */
    long size();

    /** One that is worded already. */
    static Explanation of(String text, List<Explanation> parts) {
        record Plain(String text, List<Explanation> parts, long size) implements Explanation {}
        return new Plain(
                text, parts, parts.stream().mapToLong(part -> 1 + part.size()).reduce(0, Explanation::sum));
    }

    /** Proofs from a table share their parts, so a count can pass any bound. */
    static long sum(long a, long b) {
        return Math.min(a + b, Long.MAX_VALUE / 4);
    }
}
