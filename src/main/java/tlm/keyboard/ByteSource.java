package tlm.keyboard;

import java.io.IOException;

/** The bytes that a terminal sends. */
public interface ByteSource {
    int END = -1;

    /** Waits for a byte; {@link #END} if none will come. */
    int next() throws IOException;

    /** The next byte, left in place, if it comes as part of the same burst; otherwise {@link #END}. */
    int peekSoon() throws IOException;
}
