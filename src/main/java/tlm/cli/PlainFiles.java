package tlm.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import tlm.classroom.Mark;
import tlm.classroom.Marker;
import tlm.classroom.Row;
import tlm.classroom.Student;
import tlm.dos.Folder;
import tlm.dos.StoredFile;
import tlm.session.Dialect;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** Programs that are named one by one on the command line, and the files that each of them may read. */
final class PlainFiles {
    private static final String SHARED =
            "a program that shares its folder with the checks or with other programs may read only .dat, .csv"
                    + " and .tsv files of facts; give each student a folder, or use --one";

    private final Set<Path> secrets;
    private final Set<Path> shared = new HashSet<>();

    /**
     * A folder is a student's own unless the checks or another of the programs lie in it, or below it.
     *
     * @param inputs the real paths of the programs and of the teacher's files, none of which may be read
     * @param isOneStudent true if the teacher has said that the folder is one student's
     */
    PlainFiles(Set<Path> inputs, boolean isOneStudent) {
        secrets = inputs;
        Set<Path> seen = new HashSet<>();
        for (Path input : isOneStudent ? Set.<Path>of() : inputs) {
            for (Path folder = input.getParent(); folder != null; folder = folder.getParent()) {
                if (!seen.add(folder)) {
                    shared.add(folder);
                }
            }
        }
    }

    /** Returns a folder in which only files of facts can be read. */
    Folder factsOnly(Folder folder) {
        return folder.sealed(path -> Folder.holdsFacts(path.toString()) && !secrets.contains(path), SHARED);
    }

    /** Marks a program. Nothing proves that its folder holds one student's work alone, so the row names the programs that it has read. */
    Row mark(Marker marker, Dialect dialect, Source program, Cancellation cancellation) {
        boolean isShared = !Collections.disjoint(
                shared, Folder.realPaths(List.of(program.folder().root())));
        Folder own = isShared
                ? factsOnly(program.folder())
                : program.folder().sealed(path -> !secrets.contains(path), "it is being marked, or is the teacher's");
        Set<String> read = new TreeSet<>();
        Folder watched = Folder.sealedWith(name -> {
            StoredFile file = own.find(name);
            return new StoredFile(file.path(), () -> {
                byte[] bytes = file.bytes().read();
                read.add(file.path());
                return bytes;
            });
        });
        Mark mark = marker.mark(dialect, program.in(watched), cancellation);
        read.removeIf(Folder::holdsFacts);
        return new Row(
                Student.named(program.name()),
                mark,
                true,
                read.isEmpty() ? List.of() : List.of("With " + String.join(", ", read)));
    }
}
