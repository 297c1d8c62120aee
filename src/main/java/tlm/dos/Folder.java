package tlm.dos;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a program may use. Nothing outside it can be reached, by a name or by a link.
 *
 * @param secrets none unless it is {@linkplain #sealed sealed}
 */
public record Folder(Path root, @Nullable Set<Path> secrets) {
    private static final String DATA = ".dat";
    private static final String OUTSIDE = "it is outside the program's folder";

    public Folder(Path root) {
        this(root, null);
    }

    /** For a program that is being marked: it writes nothing, and reads only data files that are not among these real paths. */
    public Folder sealed(Set<Path> hidden) {
        return new Folder(root, hidden);
    }

    /** Of those that exist. */
    public static Set<Path> realPaths(List<Path> paths) {
        Set<Path> real = new HashSet<>();
        for (Path path : paths) {
            try {
                real.add(path.toRealPath());
            } catch (IOException e) {
                // What is not there cannot be read either.
            }
        }
        return real;
    }

    public static Folder current() {
        return new Folder(Path.of("").toAbsolutePath());
    }

    /** The folder that holds a file. */
    public static Folder of(Path file) {
        Path parent = file.toAbsolutePath().getParent();
        return parent == null ? current() : new Folder(parent);
    }

    /** The real path of an ordinary file. As in DOS, letter case does not matter and a backslash parts folders. */
    public Path find(String name) throws IOException {
        Path path = walk(relative(name));
        if (!Files.isRegularFile(path)) {
            throw new IOException("it is not an ordinary file");
        } else if (secrets != null
                && (secrets.contains(path)
                        || !path.toString().toLowerCase(Locale.ROOT).endsWith(DATA))) {
            throw new IOException("a program that is being marked may read only " + DATA + " files of facts");
        }
        return path;
    }

    /** The same, for a file that need not exist yet. A link that leads nowhere is not followed. */
    public Path findOrPlace(String name) throws IOException {
        if (secrets != null) {
            throw new IOException("a program that is being marked may write no file");
        }
        Path relative = relative(name);
        Path parent = relative.getParent();
        Path path = inAnyCase(walk(parent == null ? Path.of("") : parent).resolve(relative.getFileName()));
        return Files.exists(path, LinkOption.NOFOLLOW_LINKS) ? find(name) : path;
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

    /** What a typed name means when saving: one without an extension gets this one. */
    public static Path withExtension(Path path, String extension) {
        String name = String.valueOf(path.getFileName());
        return inAnyCase(name.contains(".") ? path : path.resolveSibling(name + extension));
    }

    /** What a typed name means when opening: the file of just that name, if there is one. */
    public static Path toOpen(Path path, String extension) {
        return Files.exists(path) ? path : withExtension(path, extension);
    }

    /** The path itself if it exists; otherwise a neighbour whose name differs only in letter case, if there is one. */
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
