package tlm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import tlm.cli.io.CommandException;
import tlm.cli.io.ExitStatus;
import tlm.cli.io.Host;
import tlm.cli.io.ScreenBackend;
import tlm.cli.io.TerminalBackend;
import tlm.cli.io.WindowBackend;
import tlm.cli.options.Installation;
import tlm.cli.options.LessonOptions;
import tlm.cli.options.MachineOptions;
import tlm.cli.options.SearchOptions;
import tlm.cli.options.SiteOptions;
import tlm.cli.options.SourceOptions;
import tlm.cli.options.Syntax;
import tlm.dos.Folder;
import tlm.dos.Printer;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;
import tlm.dos.Transcript;
import tlm.ide.Ide;
import tlm.ide.desktop.Setup;
import tlm.session.Dialect;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.source.Spelling;

final class ScreenCommand extends BaseCommand {

    private final Syntax.Value<List<String>> files =
            syntax.parameters("FILE", 0, "The programs to open. Without one, a sample opens.");
    private final Syntax.Value<Boolean> window =
            syntax.flag("--window", "Open a desktop window with the VGA font, instead of using the terminal.");
    private final Syntax.Value<Boolean> fullScreen =
            syntax.flag("--fullscreen", "Open that window over the whole monitor. Alt-Enter switches.");
    private final Syntax.Value<Boolean> mono = syntax.flag("--mono", "Use no colours, as NO_COLOR also asks.");
    private final Syntax.Value<Boolean> log = syntax.flag("--log", "Begin with the log to PROLOG.LOG on.");
    private final Syntax.Value<Boolean> trace = syntax.flag("--trace", "Begin with tracing on.");
    private final Syntax.Maybe<String> printer =
            syntax.option("--printer", "FILE", String.class, "The file or device that the printer writes to.");
    private final MachineOptions machine = new MachineOptions(syntax);
    private final Syntax.Maybe<Long> seed = SearchOptions.seed(syntax);
    private final SourceOptions sources = new SourceOptions(syntax);
    private final LessonOptions lessons = new LessonOptions(syntax);

    ScreenCommand(Host host) {
        super(host, "tlm", "The <Language> Machine. Without a command, it opens the full screen.");
        spec.usageMessage()
                .customSynopsis("tlm [OPTION]... [FILE]...", "   or: tlm COMMAND [OPTION]... [FILE]...")
                .footer("%nExit status: " + ExitStatus.SUMMARY);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Ide.prepare();
        Dialect dialect =
                sources.dialect(host, files.get().isEmpty() ? null : files.get().get(0));
        Settings settings = new Settings(Long.MAX_VALUE, machine.runtime(host), Set.of(), sources.encoding())
                .with(Feature.HISTORIC, sources.isHistoric())
                .withSeed(seed.get())
                .with(Feature.TRACE, trace.get());
        refuseMisspeltCommand();
        List<Consumer<Ide>> openings = files.get().isEmpty()
                ? List.of(Ide::openSample)
                : files.get().stream().map(file -> opening(file, dialect)).toList();
        Transcript transcript = new Transcript(
                host.folder(),
                printer.get() == null
                        ? Printer.standard(host.variable("PATH"))
                        : new Printer.Direct(SourceOptions.path(host, printer.get())));
        boolean monochrome = mono.get() || !host.variable("NO_COLOR").isEmpty();
        ScreenBackend backend =
                wantsWindow() ? WindowBackend.open(fullScreen.get()) : TerminalBackend.open(host, monochrome);

        Setup setup = new Setup(
                SourceOptions.DIALECTS,
                settings,
                transcript,
                host.folder(),
                host.homes(),
                SiteOptions.of(host).switches(),
                Installation.samples(),
                lessons.folders(host),
                monochrome,
                Version.text(),
                backend.suspender());
        Ide ide = new Ide(setup, backend.display(), dialect);
        openings.forEach(opening -> opening.accept(ide));
        transcript.turn(Transcript.Device.LOG, log.get());
        return run(ide, backend, transcript);
    }

    /** A first word that is no file and has others after it was meant for a command, and opening them all would hide that. */
    private void refuseMisspeltCommand() {
        List<String> words = files.get();
        if (words.size() > 1 && !Files.exists(SourceOptions.path(host, words.get(0)))) {
            Spelling.nearest(words.get(0), CommandLines.NAMES).ifPresent(meant -> {
                throw new CommandException(
                        ExitStatus.USAGE,
                        "there is no file or command '" + words.get(0) + "'.\nDid you mean 'tlm " + meant + "'?");
            });
        }
    }

    /**
     * True if the window should open. With neither a launcher nor a terminal, the jar has been started by a double
     * click.
     */
    private boolean wantsWindow() {
        boolean isBareJar = host.isProcess() && System.getProperty("tlm.locale") == null;
        return window.get() || fullScreen.get() || (isBareJar && !hasTerminal() && WindowBackend.isPossible());
    }

    private boolean hasTerminal() {
        try {
            return host.tty().isPresent();
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Reads the file, and returns the action that opens it. This happens before the screen is taken over, so that an
     * error stays visible.
     */
    private Consumer<Ide> opening(String file, Dialect first) {
        Dialect dialect = sources.dialect(host, file, first);
        Path path =
                Folder.toOpen(Folder.inAnyCase(SourceOptions.path(host, file).normalize()), dialect.extension());
        try {
            boolean isNew =
                    !Files.exists(path) && Files.isDirectory(Folder.of(path).root());
            TextFile text = isNew ? new TextFile("", TextFormat.PLAIN) : TextFile.read(path, sources.encoding());
            return ide -> ide.open(path, text, dialect);
        } catch (IOException e) {
            throw SourceOptions.unreadable(file, path, e);
        }
    }

    /**
     * Runs the full screen. If a signal ends the process, the shutdown hook waits for the same clean-up as a normal
     * exit.
     */
    private int run(Ide ide, ScreenBackend backend, Transcript transcript) throws IOException, InterruptedException {
        CompletableFuture<Void> tidy = new CompletableFuture<>();
        host.atExit(() -> {
            ide.abandon();
            tidy.completeOnTimeout(null, 8, TimeUnit.SECONDS).join();
        });
        try (backend) {
            backend.begin(ide);
            return ide.run() ? ExitStatus.OK : ExitStatus.INTERRUPTED;
        } finally {
            transcript.complainTo(host::complain);
            transcript.close();
            tidy.complete(null);
        }
    }
}
