package tlm.keyboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.Optional;

/**
 * The command line and the standard streams of a Windows process, in Unicode. Java's own go through code pages that
 * lack most letters. A stream that is a console is wrapped, so that the rest of the program sees UTF-8 everywhere.
 */
public final class WindowsProcess {

    private static final int BUFFER_CHARS = 4096;
    private static final char CTRL_D = 4;
    private static final char CTRL_Z = 26;

    private final Kernel32 kernel;

    WindowsProcess(Kernel32 kernel) {
        this.kernel = kernel;
    }

    /** Returns empty if the native library cannot be loaded. */
    public static Optional<WindowsProcess> open() {
        try {
            NativeLibrary.locate();
            return Optional.of(new WindowsProcess(Native.load("kernel32", Kernel32.class)));
        } catch (LinkageError e) {
            return Optional.empty();
        }
    }

    public String commandLine() {
        return kernel.GetCommandLineW().getWideString(0);
    }

    public InputStream input(InputStream redirected) {
        return console(Kernel32.STANDARD_INPUT)
                .<InputStream>map(ConsoleInput::new)
                .orElse(redirected);
    }

    public OutputStream output(OutputStream redirected) {
        return console(Kernel32.STANDARD_OUTPUT)
                .<OutputStream>map(ConsoleOutput::new)
                .orElse(redirected);
    }

    public OutputStream error(OutputStream redirected) {
        return console(Kernel32.STANDARD_ERROR)
                .<OutputStream>map(ConsoleOutput::new)
                .orElse(redirected);
    }

    private Optional<Pointer> console(int which) {
        return Optional.ofNullable(kernel.GetStdHandle(which))
                .filter(handle -> kernel.GetConsoleMode(handle, new int[1]));
    }

    private final class ConsoleOutput extends OutputStream {
        private final Pointer handle;
        private final CharsetDecoder decoder = UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

        /**
         * The bytes that are waiting to be decoded. It keeps the start of a character whose other bytes have not been
         * written yet.
         */
        private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_CHARS);

        ConsoleOutput(Pointer handle) {
            this.handle = handle;
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] all, int offset, int length) throws IOException {
            for (int done = 0; done < length; ) {
                int count = Math.min(length - done, bytes.remaining());
                CharBuffer text = CharBuffer.allocate(BUFFER_CHARS);
                decoder.decode(bytes.put(all, offset + done, count).flip(), text, false);
                bytes.compact();
                done += count;
                if (!kernel.WriteConsoleW(handle, text.array(), text.position(), new int[1], null)) {
                    throw new IOException("the console has gone");
                }
            }
        }
    }

    /** Reads lines as the console edits them. One that begins with Ctrl-D or Ctrl-Z ends the input. */
    private final class ConsoleInput extends InputStream {
        private final Pointer handle;
        private ByteBuffer line = ByteBuffer.allocate(0);

        ConsoleInput(Pointer handle) {
            this.handle = handle;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            // Ctrl-C ends a read with no text.
            while (!line.hasRemaining()) {
                char[] text = new char[BUFFER_CHARS];
                int[] count = new int[1];
                // This is a CONSOLE_READCONSOLE_CONTROL, which makes Ctrl-D end the read without Enter.
                int[] control = {4 * Integer.BYTES, 0, 1 << CTRL_D, 0};
                if (!kernel.ReadConsoleW(handle, text, text.length, count, control)
                        || (count[0] > 0 && (text[0] == CTRL_D || text[0] == CTRL_Z))) {
                    return -1;
                }
                line = UTF_8.encode(
                        new String(text, 0, count[0]).replace("\r", "").replace(String.valueOf(CTRL_D), ""));
            }
            int count = Math.min(length, line.remaining());
            line.get(into, offset, count);
            return count;
        }
    }
}
