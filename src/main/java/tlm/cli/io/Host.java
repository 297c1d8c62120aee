package tlm.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import tlm.dos.CodePage437;
import tlm.ide.store.Homes;
import tlm.keyboard.ByteSource;
import tlm.keyboard.KeyDecoder;
import tlm.keyboard.Tty;
import tlm.keyboard.WindowsProcess;
import tlm.session.Job;

/**
 * What the commands take from the process around them, so that a test can supply its own.
 *
 * @param isProcess true if the streams are the process's own, so that its signals may be used
 */
public record Host(
        InputStream in,
        OutputStream out,
        OutputStream err,
        Path folder,
        Map<String, String> environment,
        boolean isProcess,
        Terminal terminal,
        Clock clock) {
    public static final boolean IS_WINDOWS = System.getProperty("os.name").startsWith("Windows");

    /** Opens the terminal, or returns empty if standard input is not one. */
    public interface Terminal {
        Optional<Tty> open() throws IOException;
    }

    /** Starts to time a job, and returns what gives its seconds so far. */
    public interface Clock {
        Clock REAL = job -> {
            long start = System.nanoTime();
            return () -> (System.nanoTime() - start) / 1e9;
        };

        DoubleSupplier start(Job job);
    }

    /** Makes a host that has no terminal. */
    public Host(InputStream in, OutputStream out, OutputStream err, Path folder, Map<String, String> environment) {
        this(in, out, err, folder, environment, false, Optional::empty, Clock.REAL);
    }

    public static Host process() {
        InputStream in = new FileInputStream(FileDescriptor.in);
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        WindowsProcess windows = IS_WINDOWS ? WindowsProcess.open().orElse(null) : null;
        return new Host(
                windows == null ? in : windows.input(in),
                windows == null ? out : windows.output(out),
                windows == null ? err : windows.error(err),
                Path.of("").toAbsolutePath(),
                System.getenv(),
                true,
                () -> Tty.isPossible("stdin") ? Tty.open() : Optional.empty(),
                Clock.REAL);
    }

    /** Returns the process's arguments, given Java's own reading of them, which on Windows loses letters. */
    public String[] arguments(String[] javas) {
        if (!IS_WINDOWS) {
            return javas;
        }
        return WindowsProcess.open()
                .flatMap(windows -> WindowsArguments.afterJar(windows.commandLine(), folder))
                .map(words -> words.toArray(String[]::new))
                .orElse(javas);
    }

    /** Returns the locale's charset, but UTF-8 on Windows, and in place of ASCII, which nearly always means that no locale is set. */
    public Charset charset() {
        String name = isProcess && !IS_WINDOWS ? System.getProperty("native.encoding", "UTF-8") : "UTF-8";
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
    }

    /** Returns an environment variable, or an empty string if it is not set. */
    public String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    public Homes homes() {
        return Homes.of(System.getProperty("os.name"), environment, System.getProperty("user.home"));
    }

    /** Opens the terminal. Returns empty if standard input is not one. */
    public Optional<Tty> tty() throws IOException {
        return terminal.open();
    }

    public KeyDecoder decoder(ByteSource bytes) {
        return new KeyDecoder(bytes, charset(), variable("TERM"));
    }

    /** Writes to standard error. A failure is ignored, since there is nowhere left to report it. */
    public void printError(String text) {
        PrintStream stream = new PrintStream(err, true, charset());
        stream.print(CodePage437.harmless(text));
        stream.flush();
    }

    /** Reports an error that has no place in a program. */
    public void complain(String message) {
        printError("tlm: " + message + "\n");
    }

    /** Registers a shutdown hook, which also runs if a signal ends the process. The action must be safe to run twice. */
    public void atExit(Runnable action) {
        if (isProcess) {
            Runtime.getRuntime().addShutdownHook(new Thread(action));
        }
    }
}
