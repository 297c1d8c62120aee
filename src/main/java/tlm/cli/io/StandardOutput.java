package tlm.cli.io;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import tlm.dos.IoMessages;

/** Buffered standard output. Once a write has failed, the rest are dropped. */
public final class StandardOutput {
    private final OutputStream stream;
    private final Writer writer;
    private volatile @Nullable IOException failure;

    public StandardOutput(Host host) {
        stream = host.out();
        writer = new BufferedWriter(new OutputStreamWriter(stream, host.charset()), 1 << 15);
    }

    public void write(String text) {
        try {
            if (failure == null) {
                writer.write(text);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public void flush() {
        try {
            if (failure == null) {
                writer.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public boolean hasFailed() {
        return failure != null;
    }

    /**
     * Throws if output was lost, as on a full disk. A reader that closes its pipe early, as {@code head} does, is no
     * error.
     */
    public void requireNoLoss() {
        IOException e = failure;
        if (e != null && !hasReaderGone()) {
            throw new CommandException(ExitStatus.ERROR, "cannot write the output: " + IoMessages.cause(e));
        }
    }

    /**
     * After a failed write, tells whether the output is a pipe or socket that its reader has closed. Java gives no
     * error number, and the system's message may be translated, so this examines the stream itself.
     */
    private boolean hasReaderGone() {
        return stream instanceof FileOutputStream file
                && !canSeek(file.getChannel())
                && refusesWrites(file.getChannel());
    }

    /** Files, and devices such as /dev/full, have a position. Pipes and sockets do not. */
    private static boolean canSeek(FileChannel channel) {
        try {
            return channel.position() >= 0;
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Tests for a closed pipe by writing a line feed to its channel. A stream also throws when a non-blocking pipe is
     * merely full, which is a real loss of output, but a channel throws only if the pipe is closed. If the line feed
     * does get through, it ends the truncated output.
     */
    private static boolean refusesWrites(FileChannel channel) {
        try {
            channel.write(ByteBuffer.wrap(new byte[] {'\n'}));
            return false;
        } catch (IOException e) {
            return true;
        }
    }
}
