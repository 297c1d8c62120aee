package tlm.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tlm.cli.io.Host;
import tlm.cli.io.JavaCommand;
import tlm.dos.SafeWrite;

/**
 * Makes the class data sharing (CDS) archive that lets the JVM start quickly. An archive fits only one Java and one
 * copy of the jars, so the launcher names it after both. When the launcher finds none, it asks for one through a system
 * property.
 */
public final class ClassArchive {
    /** From this version on, Java keeps classes linked as well, and profiles, in an ahead-of-time cache. Only the shell's launcher asks for that. */
    private static final int FIRST_WITH_CACHE = 25;

    /** Java refuses a cache that was made with another collector or level of profiling than the launcher's. */
    static final List<String> BINDING_OPTIONS = List.of("-XX:+UseSerialGC", "-XX:TypeProfileLevel=0");

    private static final String SIZE = ".size";
    private static final int MAX_MINUTES = 5;
    private static final String NICE = "/usr/bin/nice";

    private ClassArchive() {}

    /** Begins to make the archive in another process, if the launcher has asked for one. */
    static void makeIfAsked() {
        String archive = System.getProperty("tlm.archive");
        try {
            if (archive != null) {
                // Where the cache cannot be written, this fails before a process is started in vain.
                Files.createDirectories(requireNonNull(Path.of(archive).getParent()));
                java(List.of("-Xmx32m", "-Xshare:auto", "-XX:TieredStopAtLevel=1"), ClassArchive.class, archive)
                        .getOutputStream()
                        .close();
            }
        } catch (IOException e) {
            // The program only starts more slowly without it.
        }
    }

    /** Makes the archive at the path that is the one argument, unless another process is doing so. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path archive = Path.of(args[0]);
        Files.createDirectories(requireNonNull(archive.getParent()));
        try (FileChannel lock = FileChannel.open(
                archive.resolveSibling("archive.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null) {
                make(archive);
            }
        }
    }

    /** An empty archive records a failure, so that it is not tried again at every start. */
    private static void make(Path archive) throws IOException, InterruptedException {
        Path fresh = archive.resolveSibling("archive.new");
        Path classes = archive.resolveSibling("archive.classes");
        Files.deleteIfExists(fresh);
        boolean hasCache = Runtime.version().feature() >= FIRST_WITH_CACHE && !Host.IS_WINDOWS;
        boolean isMade = hasCache
                ? train("-XX:AOTCacheOutput=" + fresh)
                : train("-XX:DumpLoadedClassList=" + classes)
                        && train(
                                "-Xshare:dump", "-XX:SharedClassListFile=" + classes, "-XX:SharedArchiveFile=" + fresh);
        Files.deleteIfExists(classes);
        if (!isMade || !Files.exists(fresh)) {
            delete(fresh);
            Files.createFile(fresh);
        }
        deleteEarlierBuilds(archive);
        install(fresh, archive);
    }

    /**
     * Java dies on an archive that is cut short. So the archive reaches the disk before it gets its name, and its length is
     * written beside it, for the launcher to compare.
     */
    private static void install(Path fresh, Path archive) throws IOException {
        boolean isWritable = fresh.toFile().setWritable(true);
        try (FileChannel written =
                FileChannel.open(fresh, isWritable ? StandardOpenOption.WRITE : StandardOpenOption.READ)) {
            written.force(true);
        }
        SafeWrite.replace(
                archive.resolveSibling(archive.getFileName() + SIZE),
                (Files.size(fresh) + System.lineSeparator()).getBytes(StandardCharsets.US_ASCII),
                SafeWrite.Backup.NONE);
        Files.move(fresh, archive, StandardCopyOption.ATOMIC_MOVE);
    }

    /**
     * Deletes the archives of other builds for the same Java. An archive's name identifies the Java before its last
     * plus sign, and the build after it.
     */
    private static void deleteEarlierBuilds(Path archive) throws IOException {
        String name = String.valueOf(archive.getFileName());
        String java = name.substring(0, name.lastIndexOf('+') + 1);
        try (Stream<Path> files = Files.list(requireNonNull(archive.getParent()))) {
            files.filter(file -> String.valueOf(file.getFileName()).startsWith(java)
                            && (file.toString().endsWith(".jsa")
                                    || file.toString().endsWith(".jsa" + SIZE)))
                    .forEach(ClassArchive::delete);
        }
    }

    /** Java makes its archives read-only, and Windows does not delete such a file. */
    private static void delete(Path archive) {
        File file = archive.toFile();
        if (file.setWritable(true) && !file.delete()) {
            file.deleteOnExit();
        }
    }

    private static boolean train(String... options) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(BINDING_OPTIONS);
        all.add("-Xmx256m");

        all.addAll(List.of(options));
        Process process = java(all, Training.class);
        process.getOutputStream().close();
        boolean hasEnded = process.waitFor(MAX_MINUTES, TimeUnit.MINUTES);
        process.destroy();
        return hasEnded && process.exitValue() == 0;
    }

    private static Process java(List<String> options, Class<?> main, String... args) throws IOException {
        List<String> command = new ArrayList<>();
        if (!Host.IS_WINDOWS && Files.isExecutable(Path.of(NICE))) {
            command.add(NICE);
        }
        command.addAll(JavaCommand.of(options, main));
        command.addAll(List.of(args));
        return JavaCommand.withoutSiteOptions(command)
                .directory(new File(System.getProperty("java.home")))
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
    }
}
