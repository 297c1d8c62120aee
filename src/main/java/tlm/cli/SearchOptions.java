package tlm.cli;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tlm.dos.Encoding;
import tlm.session.Dialect;
import tlm.session.Feature;
import tlm.session.Settings;

/** The options that say how to answer questions. */
final class SearchOptions {
    static final String MEMORY = "The memory limit, such as 256m or 4g. The default is 1g.";

    @Option(names = "--max-answers", paramLabel = "N", description = "Stop each question after N answers.")
    private long maxAnswers = Long.MAX_VALUE;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "Stop a question that takes longer, as an error.")
    private @Nullable Double timeout;

    @Option(names = "--memory", paramLabel = "SIZE", description = MEMORY)
    private @Nullable String memory;

    @Option(names = "--trace", description = "Show each call, return, redo and failure.")
    private boolean trace;

    @Option(names = "--delay", description = "EPL: use the rules that delay branching.")
    private boolean delay;

    @Option(names = "--tree", description = "EPL: draw the truth tree of each formula.")
    private boolean tree;

    @Option(names = "--log", description = "Append the dialogue to PROLOG.LOG.")
    private boolean log;

    Settings settings(Dialect dialect, @Nullable Encoding encoding) {
        if (maxAnswers < 1) {
            throw new Refusal(ExitStatus.USAGE, "--max-answers takes a number from 1 up");
        }
        Settings settings = new Settings(maxAnswers, bytes(memory), Set.of(), encoding)
                .with(Feature.TRACE, trace)
                .with(Feature.DELAY, delay)
                .with(Feature.TREE, tree);
        for (Feature feature : settings.features()) {
            if (!dialect.features().contains(feature)) {
                throw new Refusal(ExitStatus.USAGE, feature.flag() + " does not apply to " + dialect.title());
            }
        }
        return settings;
    }

    /** A number without a unit is in MiB. */
    static long bytes(@Nullable String size) {
        if (size == null) {
            return Settings.DEFAULT.memory();
        }
        Matcher matcher = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d+)?) ?(?:([kmg])(?:i?b)?)?")
                .matcher(size);
        String unit = matcher.matches() ? Objects.requireNonNullElse(matcher.group(2), "m") : "";
        double bytes = unit.isEmpty()
                ? 0
                : Double.parseDouble(matcher.group(1)) * (1024L << (10 * "kmg".indexOf(unit.toLowerCase(Locale.ROOT))));
        if (bytes < 8 << 20) {
            throw new Refusal(
                    ExitStatus.USAGE, "--memory takes a size from 8m up, such as 256m or 4g, not '" + size + "'");
        }
        return (long) bytes;
    }

    /** In seconds; infinite if there is none. */
    double timeout() {
        if (timeout != null && (timeout <= 0 || timeout.isNaN())) {
            throw new Refusal(ExitStatus.USAGE, "--timeout takes a number of seconds above 0");
        }
        return timeout == null ? Double.POSITIVE_INFINITY : timeout;
    }

    boolean log() {
        return log;
    }
}
