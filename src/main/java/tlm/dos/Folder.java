package tlm.dos;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder to which a program's file access is confined. No name or symbolic link leads outside it.
 *
 * @param seal finds the files of a program that is being marked, which may read no others and write none; null for
 *     any other program
 * @param unsaved the texts that are read in place of some files, by their absolute paths: what an editor shows of them
 */
public record Folder(Path root, StoredFile.@Nullable Lookup seal, Map<Path, String> unsaved) {
    private static final String OUTSIDE = "it is outside the program's folder";

    public Folder(Path root) {
        this(root, null, Map.of());
    }

    public Folder withUnsaved(Map<Path, String> texts) {
        return new Folder(root, seal, texts);
    }

    private Optional<StoredFile> unsavedFile(String name) throws IOException {
        String path = withSlashes(relative(name));
        return unsaved.entrySet().stream()
                .filter(text -> isSameName(text.getKey(), root.resolve(path)))
                .findFirst()
                .map(text -> new StoredFile(
                        withSlashes(root.relativize(text.getKey())),
                        () -> text.getValue().getBytes(UTF_8),
                        Encoding.UTF8));
    }

    /** True if two absolute paths name one file, as DOS would have it. */
    public static boolean isSameName(Path one, Path other) {
        return one.normalize().toString().equalsIgnoreCase(other.normalize().toString());
    }

    /** Returns a folder for a program that is being marked, whose files are not on this process's disk. */
    public static Folder sealedWith(StoredFile.Lookup files) {
        return new Folder(Path.of(""), files, Map.of());
    }

    /** Returns this folder for a program that is being marked. It may read the files whose real paths are allowed. */
    public Folder sealed(Predicate<Path> isAllowed, String refusal) {
        return new Folder(
                root,
                name -> {
                    if (unsavedFile(name).isPresent() || isAllowed.test(ordinaryFile(name))) {
                        return find(name);
                    }
                    return new StoredFile(name, () -> {
                        throw new IOException(refusal);
                    });
                },
                Map.of());
    }

    /** Returns this folder for a program that may read all of it, and write nothing. */
    public Folder readOnly() {
        return sealed(path -> true, "");
    }

    public boolean isSealed() {
        return seal != null;
    }

    /** Returns the real paths of those files that exist. */
    public static Set<Path> realPaths(List<Path> paths) {
        Set<Path> real = new HashSet<>();
        for (Path path : paths) {
            try {
                real.add(path.toRealPath());
            } catch (IOException e) {
                // A file that does not exist cannot be read, so it needs no entry.
            }
        }
        return real;
    }

    /** Deletes a temporary folder, with all that is in it. */
    public static void deleteTree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    /** True for the name of a file of facts, which is data and no program. */
    public static boolean holdsFacts(String name) {
        String bare = TextFile.withoutTxt(name).toLowerCase(Locale.ROOT);
        return bare.endsWith(".dat") || bare.endsWith(".csv") || bare.endsWith(".tsv");
    }

    public static Folder current() {
        return new Folder(Path.of("").toAbsolutePath());
    }

    /** Returns the folder that holds a file. */
    public static Folder of(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        return parent == null ? current() : new Folder(parent);
    }

    /** Finds an ordinary file. As in DOS, case is ignored and a backslash separates folders. */
    public StoredFile find(String name) throws IOException {
        if (seal != null) {
            return seal.find(withSlashes(relative(name)));
        }
        Optional<StoredFile> shown = unsavedFile(name);
        return shown.isPresent() ? shown.get() : stored(ordinaryFile(name));
    }

    private StoredFile stored(Path real) throws IOException {
        return new StoredFile(withSlashes(root.toRealPath().relativize(real)), () -> TextFile.bytesOf(real));
    }

    private static String withSlashes(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    private Path ordinaryFile(String name) throws IOException {
        Path path = walk(relative(name));
        if (!Files.isRegularFile(path)) {
            throw new IOException("it is not an ordinary file");
        }
        return path;
    }

    /** True if there is such a file, even one that a sealed folder would refuse to read. */
    public boolean has(String name) {
        try {
            return hasInside(name);
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns the extensions of the files in this folder itself that have one name before the dot. */
    public List<String> extensionsOf(String stem) {
        try (Stream<Path> files = Files.list(root.toAbsolutePath())) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.regionMatches(true, 0, stem + ".", 0, stem.length() + 1)
                            && name.lastIndexOf('.') == stem.length()
                            && has(name))
                    .map(name -> name.substring(stem.length() + 1))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            // Whoever opens the file will report this.
            return List.of();
        }
    }

    /** Like {@link #has}, but throws if the name leads outside the folder. */
    public boolean hasInside(String name) throws IOException {
        try {
            if (seal == null) {
                return unsavedFile(name).isPresent() || Files.isRegularFile(walk(relative(name)));
            }
            find(name);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** Takes a file out of use. It becomes its own backup, so that nothing is lost. */
    public void erase(String name) throws IOException {
        Path path = findOrPlace(name);
        Files.move(path, SafeWrite.backupOf(path), StandardCopyOption.REPLACE_EXISTING);
    }

    /** Like {@link #find}, for a file to write, which need not exist yet. A dangling link is refused. */
    public Path findOrPlace(String name) throws IOException {
        if (seal != null) {
            throw new IOException("a program that is being marked may write no file");
        }
        Path relative = relative(name);
        Path parent = relative.getParent();
        Path path = inAnyCase(walk(parent == null ? Path.of("") : parent).resolve(relative.getFileName()));
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS) ? ordinaryFile(name) : path;
    }

    /** Like {@link #findOrPlace}, but refuses the log, and hidden files, which hold the settings of other programs. */
    public Path placeForData(String name) throws IOException {
        Path path = findOrPlace(name);
        if (ClauseFiles.isTranscript(path.toString())) {
            throw new IOException("that is the name of the log, so please choose another");
        }
        for (Path part : relative(name)) {
            if (part.toString().startsWith(".")) {
                throw new IOException("a name may not begin with a full stop");
            }
        }
        return path;
    }

    private static Path relative(String name) throws IOException {
        try {
            Path relative = Path.of(name.replace('\\', '/')).normalize();
            if (relative.getRoot() != null || relative.startsWith("..")) {
                throw new IOException(OUTSIDE);
            }
            return relative;
        } catch (InvalidPathException e) {
            throw new IOException("that is not a file name", e);
        }
    }

    private Path walk(Path relative) throws IOException {
        Path realRoot = root.toRealPath();
        Path path = realRoot;
        for (Path part : relative) {
            path = inAnyCase(path.resolve(part)).toRealPath();
            if (!path.startsWith(realRoot)) {
                throw new IOException(OUTSIDE);
            }
        }
        return path;
    }

    /**
     * Resolves a name that the user typed for saving. It gets this extension unless it ends in a known one, so
     * {@code ex1.2} and {@code hw.v2} get it too.
     */
    public static Path withExtension(Path path, String extension) {
        String name = String.valueOf(path.getFileName());
        boolean hasOne = name.matches("(?is).*\\.(tlm|sim|l|epl|cgol|lisp|lsp|log|dat|csv|txt|md|pl|lesson|bak|svg)");
        return inAnyCase(hasOne ? path : path.resolveSibling(name.replaceFirst("\\.$", "") + extension));
    }

    /** Resolves a name that the user typed for opening: the exact name if it exists, or else {@link #withExtension}. */
    public static Path toOpen(Path path, String extension) {
        return Files.exists(path) ? path : withExtension(path, extension);
    }

    /** Returns the path if it exists; otherwise a sibling whose name differs only in case, if there is one. */
    public static Path inAnyCase(Path path) {
        Path parent = path.toAbsolutePath().getParent();
        if (Files.exists(path) || parent == null) {
            return path;
        }
        String name = String.valueOf(path.getFileName());
        try (Stream<Path> neighbours = Files.list(parent)) {
            return neighbours
                    .map(Path::getFileName)
                    .filter(other -> other.toString().equalsIgnoreCase(name))
                    .min(Comparator.naturalOrder())
                    .map(path::resolveSibling)
                    .orElse(path);
        } catch (IOException | UncheckedIOException e) {
            return path;
        }
    }
}
