package tlm.keyboard;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The terminal device on standard input. */
public interface Tty {
    /** How the device treats what is typed. */
    enum Mode {
        /** As it was found. */
        NORMAL,
        /** As it was found, but without echo. */
        QUIET,
        /** Every byte at once, and none with a meaning of its own. */
        RAW
    }

    /** In cells. */
    record Size(int columns, int rows) {}

    /**
     * Loads the native library, which takes a noticeable time.
     *
     * @return none if standard input is not a terminal
     * @throws IOException if the library cannot be loaded
     */
    static Optional<Tty> open() throws IOException {
        try {
            return Platform.isWindows() ? WindowsTty.open() : PosixTty.open();
        } catch (LinkageError e) {
            String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new IOException("the native keyboard library (JNA) cannot be loaded: " + reason, e);
        }
    }

    /** False if a standard stream, such as {@code stdin}, is certainly no terminal. Quick, as it needs no native library. */
    static boolean isPossible(String stream) {
        try {
            int characterDevice = 0x2000;
            return ((Integer) Files.getAttribute(Path.of("/dev", stream), "unix:mode") & 0xF000) == characterDevice;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return true;
        }
    }

    boolean isOutputTerminal();

    void setMode(Mode mode);

    /** Throws away what has been typed and not read, so that the shell does not get it. */
    void discardInput();

    Size size();

    /** Raises the signal of Ctrl-Z, which stops the process unless it is being handled. */
    void suspend();

    /** The best source of keys: the decoder of its bytes, or something better. A device without SIGWINCH reports resizing. */
    InputSource inputs(KeyDecoder decoder, Runnable resized);
}
