package tlm.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import tlm.classroom.sandbox.Worker;
import tlm.cli.io.JavaCommand;
import tlm.cli.options.SourceOptions;

/** The process in which {@code tlm grade} runs students' programs, and how it is started. */
public final class MarkingWorker {
    /**
     * The options that the worker must not inherit: they would clash with this process, repeat its work, or write on
     * the worker's standard output.
     */
    private static final Pattern NOT_PASSED_ON = Pattern.compile(
            "-(javaagent|agent|verbose|Xlog|Dtlm\\.archive|XX:(AOT(Mode|Conf|CacheOutput)|DumpLoaded|StartFlight)).*");

    private MarkingWorker() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        try {
            Worker.serve(
                    new FileInputStream(FileDescriptor.in),
                    new FileOutputStream(FileDescriptor.out),
                    SourceOptions.DIALECTS);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    /** Starts a worker with this process's Java and options, so that it has the same limits and the same class archive. */
    static Process launch() throws IOException {
        List<String> options =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        options.removeIf(NOT_PASSED_ON.asMatchPredicate());
        // The launcher gives this process only the quick compiler, but the programs need the optimising one.
        options.addAll(List.of(
                "-XX:TieredStopAtLevel=4",
                "-Xlog:disable",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:+SuppressFatalErrorMessage"));
        // The site's options are already in this list, so the worker must not read them again.
        return JavaCommand.withoutSiteOptions(JavaCommand.of(options, MarkingWorker.class))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}
