package tlm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import tlm.vm.jit.Jit;

/** The programs from outside Java that some tests need. */
public final class Tools {

    /** The build runs the tests of the languages once for each way of translating. */
    public static final Jit JIT =
            Jit.valueOf(System.getProperty("tlm.jit", "on").toUpperCase(Locale.ROOT));

    private Tools() {}

    /** Skips the test with a message if a tool is missing, or fails it under {@code -Dtlm.noSkips=true}. */
    public static void require(String... tools) {
        for (String tool : tools) {
            assume(
                    Stream.of(System.getenv("PATH").split(":", -1))
                            .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))),
                    tool + " is not installed");
        }
    }

    public static void assume(boolean condition, String otherwise) {
        if (!condition && Boolean.getBoolean("tlm.noSkips")) {
            throw new AssertionError(otherwise);
        } else if (!condition) {
            System.err.println("Skipped a test: " + otherwise);
        }
        Assumptions.assumeTrue(condition, otherwise);
    }

    /** Waits until what the supplier gives passes the test, and returns it. The deadline only catches a hang. */
    public static <T> T await(String what, Callable<T> supplier, Predicate<T> test) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(Long.getLong("tlm.patience", 300));
        try {
            T value = supplier.call();
            for (; !test.test(value); value = supplier.call()) {
                assertThat(System.nanoTime() - deadline)
                        .withFailMessage("waited in vain for %s; last saw:%n%s", what, value)
                        .isNegative();
                Thread.sleep(10);
            }
            return value;
        } catch (Exception e) {
            throw new AssertionError(what, e);
        }
    }
}
