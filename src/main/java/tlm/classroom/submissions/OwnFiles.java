package tlm.classroom.submissions;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import tlm.dos.Folder;
import tlm.dos.StoredFile;

/** The files that one program may read: those that its student has handed in, and the teacher's files of facts. */
final class OwnFiles implements StoredFile.Lookup {
    /** The student's files that the program has read. */
    final Set<Contents.Found> read = new HashSet<>();

    private final Contents contents;
    private final Contents.Found program;
    private final Folder teachers;

    OwnFiles(Contents contents, Contents.Found program, Folder teachers) {
        this.contents = contents;
        this.program = program;
        this.teachers = teachers;
    }

    @Override
    public StoredFile find(String path) throws IOException {
        Optional<Contents.Found> own = exact(path).or(() -> renamed(path));
        if (own.isPresent()) {
            return stored(own.get());
        } else if (Folder.holdsFacts(path)) {
            return teachers.find(path);
        }
        throw new NoSuchFileException(path);
    }

    private StoredFile stored(Contents.Found found) {
        String path = found.path();
        return new StoredFile(
                path.startsWith(program.folder())
                        ? path.substring(program.folder().length())
                        : path,
                () -> {
                    read.add(found);
                    return contents.read(found);
                });
    }

    private Optional<Contents.Found> exact(String path) {
        String whole = FileKinds.composed(program.folder() + path);
        return contents.files.stream()
                .filter(found -> FileKinds.composed(found.path()).equalsIgnoreCase(whole))
                .max(Comparator.comparing(found -> found.path().equals(whole)));
    }

    /** Finds a file that the platform has renamed or moved out of its folder. One beside the program is preferred. */
    private Optional<Contents.Found> renamed(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return contents.files.stream()
                .filter(found -> !found.equals(program)
                        && FileKinds.isCopyOf(found.file().name(), name))
                .max(Comparator.comparing(found -> found.folder().equals(program.folder())));
    }
}
