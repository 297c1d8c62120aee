package tlm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tlm.Tools;
import tlm.cli.io.Host;

/** What one command did, run within the test's own process. {@code both} is the two streams as they interleaved. */
public record Tlm(int status, String out, String err, String both) {
    /** A second is so many steps here, so that no time limit is met sooner on a busy machine. */
    private static final Host.Clock STEPS = job -> () -> job.steps() / 2e7;

    public static Tlm run(Path folder, String input, String... args) {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        Tee out = new Tee(both);
        Tee err = new Tee(both);
        Host host = new Host(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                err,
                folder.toAbsolutePath(),
                Map.of(
                        "TLM_JIT",
                        Tools.JIT.name(),
                        "HOME",
                        folder.toAbsolutePath().resolve(".home").toString()),
                /* isProcess= */ false,
                Optional::empty,
                STEPS);
        int status = Main.execute(host, args);
        return new Tlm(status, out.toString(UTF_8), err.toString(UTF_8), both.toString(UTF_8));
    }

    /** A memory limit that leaves a program so many MiB, whatever the tests themselves hold. */
    public static String memoryWithRoom(int mebibytes) {
        Runtime runtime = Runtime.getRuntime();
        runtime.gc();
        return (((runtime.totalMemory() - runtime.freeMemory()) >> 20) + mebibytes) + "m";
    }

    /** The first line of each error and warning. */
    public List<String> diagnostics() {
        return err.lines()
                .filter(line -> line.matches(".*:\\d+:\\d+: (error|warning): .*"))
                .toList();
    }

    private static final class Tee extends ByteArrayOutputStream {
        private final ByteArrayOutputStream copy;

        Tee(ByteArrayOutputStream copy) {
            this.copy = copy;
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            super.write(bytes, offset, length);
            copy.write(bytes, offset, length);
        }
    }
}
