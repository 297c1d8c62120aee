package tlm.cli.options;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tlm.cli.io.CommandException;
import tlm.cli.io.ExitStatus;
import tlm.cli.io.Host;
import tlm.session.Settings;
import tlm.vm.RuntimeOptions;
import tlm.vm.jit.Jit;

/** The options that say what a running program may use. */
public final class MachineOptions {
    private static final long MIN_MEMORY = 8L << 20;

    /** The default limit is at most the Java heap divided by this, which is about a quarter of the machine's memory. */
    private static final int HEAP_SHARES = 3;

    private final Syntax.Maybe<String> memory;
    private final Syntax.Maybe<String> jit;

    public MachineOptions(Syntax syntax) {
        memory = syntax.option(
                "--memory",
                "SIZE",
                String.class,
                "The memory limit, such as 256m or 4g. The default is 1g, less on a small machine, and for marking 256m.");
        jit = syntax.option(
                "--jit", "WHEN", String.class, "Translate bytecode to JVM code: on (once it is hot), off or always.");
    }

    public RuntimeOptions runtime(Host host) {
        String site = memory.get() == null ? SiteOptions.of(host).memory() : "";
        long usual = Math.min(
                Settings.DEFAULT.runtime().memory(), Runtime.getRuntime().maxMemory() / HEAP_SHARES);
        return runtime(host, site.isEmpty() ? usual : bytes(site).orElseThrow());
    }

    public RuntimeOptions runtime(Host host, long defaultMemory) {
        return new RuntimeOptions(
                memory.get() == null ? defaultMemory : bytes(memory.get()).orElseThrow(this::badSize),
                jit.get() == null ? mode("TLM_JIT", host.variable("TLM_JIT")) : mode("--jit", jit.get()));
    }

    private static Jit mode(String origin, String name) {
        for (Jit mode : Jit.values()) {
            if (mode.name().equalsIgnoreCase(name.isEmpty() ? "on" : name)) {
                return mode;
            }
        }
        throw new CommandException(ExitStatus.USAGE, origin + " takes on, off or always, not '" + name + "'");
    }

    private CommandException badSize() {
        return new CommandException(
                ExitStatus.USAGE, "--memory takes a size from 8m up, such as 256m or 4g, not '" + memory.get() + "'");
    }

    /** Parses a size such as 256m. A number without a unit is in MiB. */
    static Optional<Long> bytes(String size) {
        Matcher matcher = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d+)?) ?(?:([kmg])(?:i?b)?)?")
                .matcher(size);
        double bytes = 0;
        if (matcher.matches()) {
            String unit = Objects.requireNonNullElse(matcher.group(2), "m").toLowerCase(Locale.ROOT);
            bytes = Double.parseDouble(matcher.group(1)) * (1024L << (10 * "kmg".indexOf(unit)));
        }
        return bytes < MIN_MEMORY ? Optional.empty() : Optional.of((long) bytes);
    }
}
