package tlm.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tlm.classroom.sandbox.Worker;
import tlm.cli.io.Host;
import tlm.cli.options.Installation;
import tlm.cli.options.SourceOptions;
import tlm.dos.Folder;
import tlm.keyboard.InputSource;
import tlm.keyboard.KeyDecoder;
import tlm.keyboard.Tty;
import tlm.session.Dialect;
import tlm.session.Job;

/** Uses the program as a student would, so that the JVM can note the classes to put in its {@link ClassArchive}. */
public final class Training {
    private static final List<String> SAMPLES =
            List.of("family.tlm", "queens.tlm", "family.sim", "family.l", "weather.epl", "change.cgol", "sets.cgol");

    /** These answer a question, open a menu and the help, type, and leave. */
    private static final List<String> KEYS =
            List.of("\033[20~", " ", "\033", "\033f", "\033", "\033OP", "\033", "\033[B", "a", "\033x", "n");

    private static final long KEY_MILLIS = 150;

    private final Path scratch;

    private Training(Path scratch) {
        this.scratch = scratch;
    }

    public static void main(String[] args) throws IOException {
        Path scratch = Files.createTempDirectory("tlm-training");
        try {
            Host process = Host.process();
            process.arguments(args);
            ClassArchive.makeIfAsked();
            // This loads the native library, although there is no terminal.
            Tty.open().ifPresent(Tty::size);
            new Training(scratch).run(requireNonNull(Installation.samples()));
            Main.execute(process, "--version");
        } finally {
            Folder.deleteTree(scratch);
        }
        System.exit(0);
    }

    private void run(Path samples) throws IOException {
        for (String name : SAMPLES) {
            String file = samples.resolve(name).toString();
            Dialect dialect = SourceOptions.DIALECTS.stream()
                    .filter(each -> each.ownsFile(name))
                    .findFirst()
                    .orElseThrow();
            String question = dialect.keptQuestions(Files.readString(Path.of(file))).stream()
                    .findFirst()
                    .orElse("p.");
            command("run", file, "-q", question, "-q", "slip(", "--timeout", "5");
            command("run", file, "-q", question, "--jit", "always", "--memory", "100m");
            command("run", file, "-q", question, "--why", "--complete");
            Stream.of("check", "repl", "disasm", "translate", "checks").forEach(word -> command(word, file));
        }
        checkAll(samples);
        command(
                "run",
                samples.resolve("ferries.tlm").toString(),
                "-q",
                "$make(by(To),@crossing(seal,To,#),Near)",
                "--jit",
                "always");
        String family = samples.resolve(SAMPLES.get(0)).toString();
        Path checks = Files.writeString(
                scratch.resolve("checks.txt"), "? @parent(dora,C).\nC->fritz\nC->greta\n? $zap.\nYes.\n");
        command("grade", checks.toString(), family);
        command("grade", samples.resolve("lessons/01-facts.lesson").toString(), family);
        command(
                "grade",
                "--one",
                "--csv",
                checks.toString(),
                samples.resolve("lessons").toString());
        command("lesson", "1", family);
        // The worker is another process, so its classes are loaded here too.
        Worker.serve(InputStream.nullInputStream(), OutputStream.nullOutputStream(), SourceOptions.DIALECTS);
        Stream.of("lesson", "keys", "--help").forEach(this::command);
        screen();
    }

    /** The other samples use the rest of each language's syntax. */
    private void checkAll(Path samples) throws IOException {
        try (Stream<Path> files = Files.list(samples)) {
            files.forEach(file -> command("check", file.toString()));
        }
    }

    private void command(String... args) {
        Main.execute(host(InputStream.nullInputStream(), Optional::empty), args);
    }

    private Host host(InputStream in, Host.Terminal terminal) {
        Map<String, String> environment =
                Map.of("XDG_CONFIG_HOME", scratch.toString(), "XDG_STATE_HOME", scratch.toString(), "TERM", "xterm");
        return new Host(
                in,
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                scratch,
                environment,
                true,
                terminal,
                Host.Clock.REAL);
    }

    private void screen() throws IOException {
        PipedOutputStream keyboard = new PipedOutputStream();
        PipedInputStream in = new PipedInputStream(keyboard);
        Job.startThread(() -> type(keyboard));
        Main.execute(host(in, () -> Optional.of(new NoDevice())), "--log");
    }

    private static void type(OutputStream keyboard) {
        try (keyboard) {
            for (String key : KEYS) {
                Thread.sleep(KEY_MILLIS);
                keyboard.write(key.getBytes(StandardCharsets.US_ASCII));
                keyboard.flush();
            }
        } catch (IOException | InterruptedException e) {
            // The screen has ended early, and has loaded fewer classes.
        }
    }

    /** A terminal of the usual size that has no settings. */
    private static final class NoDevice implements Tty {
        @Override
        public boolean isOutputTerminal() {
            return true;
        }

        @Override
        public void setMode(Mode mode) {}

        @Override
        public void discardInput() {}

        @Override
        public Size size() {
            return new Size(80, 25);
        }

        @Override
        public void suspend() {}

        @Override
        public InputSource inputs(KeyDecoder decoder, Runnable resized) {
            return decoder;
        }
    }
}
