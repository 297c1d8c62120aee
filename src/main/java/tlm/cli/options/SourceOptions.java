package tlm.cli.options;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.cli.io.CommandException;
import tlm.cli.io.ExitStatus;
import tlm.cli.io.Host;
import tlm.dialect.cgol.CgolDialect;
import tlm.dialect.epl.EplDialect;
import tlm.dialect.language.LanguageDialect;
import tlm.dialect.logos.LogosDialect;
import tlm.dialect.simple.SimpleDialect;
import tlm.dos.Encoding;
import tlm.dos.Folder;
import tlm.dos.IoMessages;
import tlm.dos.TextFile;
import tlm.session.Dialect;
import tlm.session.Feature;
import tlm.session.Job;
import tlm.session.Settings;
import tlm.source.Diagnostic;
import tlm.source.Source;
import tlm.vm.Stopped;

/** The options that say how to read a program. */
public final class SourceOptions {
    /** Every language, in the order of the Language menu. The first is the default. */
    public static final List<Dialect> DIALECTS = List.of(
            new LanguageDialect(), new SimpleDialect(), new LogosDialect(), new EplDialect(), new CgolDialect());

    private static final int PIPE_SECONDS = 1;

    /** What Java puts in an argument in place of a byte that is not in the locale's encoding. */
    private static final char UNREADABLE = '\uFFFD';

    private final Syntax.Maybe<String> language;
    private final Syntax.Maybe<String> encoding;
    private final Syntax.Value<Boolean> historic;

    public SourceOptions(Syntax syntax) {
        language = syntax.option(
                "--lang",
                "NAME",
                String.class,
                "The language, whatever the extension: language, simple, logos, epl or cgol.");
        encoding = syntax.option(
                "--encoding",
                "NAME",
                String.class,
                "Of the files: utf-8, utf-16, cp437 or windows-1252. By default each file's own bytes tell.");
        historic = syntax.flag("--historic", "Refuse our additions to <Language> and SIMPLE.");
    }

    public Dialect dialect(Host host, @Nullable String file) {
        return dialect(host, file, null);
    }

    /** Returns the language of a file. One that no language owns is in the usual language, or else in the default. */
    public Dialect dialect(Host host, @Nullable String file, @Nullable Dialect usual) {
        if (language.get() != null) {
            return named(language.get(), "--lang takes");
        }
        Path path = file == null ? Path.of("") : Folder.inAnyCase(path(host, file));
        for (Dialect dialect : DIALECTS) {
            if (dialect.ownsFile(path)) {
                return dialect;
            }
        }
        return usual == null ? DIALECTS.get(0) : usual;
    }

    public boolean namesLanguage() {
        return language.get() != null;
    }

    /** Returns the languages that a file's name may choose from, which is one alone if the user has named it. */
    public List<Dialect> dialects(Host host) {
        return language.get() == null ? DIALECTS : List.of(dialect(host, null));
    }

    public static Dialect named(String name, String advice) {
        for (Dialect dialect : DIALECTS) {
            if (dialect.id().equalsIgnoreCase(name) || dialect.title().equalsIgnoreCase(name)) {
                return dialect;
            }
        }
        String known = DIALECTS.stream().map(Dialect::id).collect(Collectors.joining(", "));
        throw new CommandException(ExitStatus.USAGE, "unknown language '" + name + "'; " + advice + ": " + known);
    }

    public @Nullable Encoding encoding() {
        if (encoding.get() == null) {
            return null;
        }
        String complaint =
                "unknown encoding '" + encoding.get() + "'; --encoding takes: utf-8, utf-16, cp437, windows-1252";
        return Encoding.named(encoding.get()).orElseThrow(() -> new CommandException(ExitStatus.USAGE, complaint));
    }

    public Settings settings() {
        return new Settings(Long.MAX_VALUE, Settings.DEFAULT.runtime(), Set.of(), encoding())
                .with(Feature.HISTORIC, isHistoric());
    }

    public boolean isHistoric() {
        return historic.get();
    }

    public Source read(Host host, String file) {
        Path path = path(host, file);
        try {
            TextFile stored = TextFile.read(path, encoding());
            Source source = new Source(file, stored.text(), Folder.of(path));
            Diagnostic.ofLostText(stored, source).ifPresent(warning -> host.printError(warning.render()));
            return source;
        } catch (IOException e) {
            throw unreadable(file, path, e);
        }
    }

    /** Like {@link #read}, but gives up on a pipe or a device that does not come to its end at once. */
    public Source readWithoutWaiting(Host host, String file) {
        if (Files.isRegularFile(path(host, file))) {
            return read(host, file);
        }
        FutureTask<Source> reading = new FutureTask<>(() -> read(host, file));
        Job.startThread(reading);
        try {
            return reading.get(PIPE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw e.getCause() instanceof CommandException cause
                    ? cause
                    : unreadable(file, path(host, file), new IOException("it is not an ordinary file", e));
        } catch (InterruptedException e) {
            throw new Stopped();
        }
    }

    public static CommandException unreadable(String file, Path path, IOException e) {
        int status = Files.isRegularFile(path) ? ExitStatus.ERROR : ExitStatus.USAGE;
        return new CommandException(status, "cannot read " + file + ": " + IoMessages.cause(e));
    }

    public static Path path(Host host, String file) {
        try {
            return file.indexOf(UNREADABLE) < 0 ? host.folder().resolve(file) : byItsLook(host.folder(), file);
        } catch (InvalidPathException e) {
            throw new CommandException(ExitStatus.USAGE, "'" + file + "' is not a file name: " + e.getReason());
        }
    }

    /**
     * Finds a file whose name is not valid in the locale's encoding, and so has lost bytes as an argument. A folder's
     * listing keeps those bytes, so each part of the path is looked up there.
     */
    private static Path byItsLook(Path folder, String file) {
        Path found = folder.resolve(file.startsWith("/") ? "/" : "");
        for (String part : file.split("/", -1)) {
            List<Path> alike = part.indexOf(UNREADABLE) < 0 ? List.of() : namedLike(found, part);
            if (alike.size() > 1) {
                throw new CommandException(
                        ExitStatus.ERROR,
                        "several files have names that show as " + part
                                + ", because those names are not in this system's encoding; rename them, or give their folder");
            }
            found = alike.isEmpty() ? found.resolve(part) : alike.get(0);
        }
        return found;
    }

    private static List<Path> namedLike(Path folder, String name) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> String.valueOf(entry.getFileName()).equals(name))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            // Whoever opens the file will report this.
            return List.of();
        }
    }
}
