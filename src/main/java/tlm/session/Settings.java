package tlm.session;

import org.jspecify.annotations.Nullable;
import tlm.dos.Encoding;

/**
 * What the user chose for a session.
 *
 * @param memory the limit, in bytes
 * @param encoding of the files that are read; none to tell it from each file
 */
public record Settings(
        long maxAnswers,
        long memory,
        boolean trace,
        @Nullable Encoding encoding) {
    public static final Settings DEFAULT = new Settings(Long.MAX_VALUE, 1L << 30, false, null);
}
