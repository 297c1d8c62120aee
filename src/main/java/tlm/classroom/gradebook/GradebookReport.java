package tlm.classroom.gradebook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tlm.classroom.Row;
import tlm.classroom.Student;
import tlm.classroom.report.Report;

/** Fills a copy of a platform's sheet with the marks, and tells the teacher of everybody who is on one side only. */
public final class GradebookReport implements Report {
    private final Sheet sheet;
    private final Gradebook gradebook;
    private final Path copy;
    private final Consumer<String> teacher;
    private final Map<Student, List<List<String>>> entries = new HashMap<>();
    private final List<Student> students = new ArrayList<>();
    private final List<String> unmatched = new ArrayList<>();
    private int rows;
    private int marked;

    /**
     * Reads the sheet. Throws if it comes from neither Moodle nor Canvas, or has none of the students.
     *
     * @param column the text that picks an assignment in a Canvas sheet; null if none was given
     * @param teacher receives the messages for the teacher when the marking ends
     */
    public GradebookReport(Path file, @Nullable String column, List<Student> downloaded, Consumer<String> teacher)
            throws IOException {
        this.teacher = teacher;
        copy = copyOf(file);
        sheet = new Sheet(file);
        gradebook = recognized(sheet, column);
        Map<Student, List<List<String>>> matches = gradebook.match(downloaded);
        if (matches.isEmpty()) {
            throw new IOException(
                    "none of its ids is in the names of the download; both must come from the same assignment, and the files must keep their names");
        }
        IdentityHashMap<List<String>, Integer> claims = new IdentityHashMap<>();
        matches.values().forEach(own -> own.forEach(entry -> claims.merge(entry, 1, Integer::sum)));
        downloaded.forEach(student -> admit(student, matches.getOrDefault(student, List.of()), claims));
        gradebook.entries().stream()
                .filter(entry -> !claims.containsKey(entry))
                .forEach(entry ->
                        unmatched.add(gradebook.nameOf(entry) + " is in the gradebook, but not in the download"));
    }

    /** Returns the file that is written for a sheet. */
    public static Path copyOf(Path file) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(csv|txt|tsv)$", "") + "-marked.csv");
    }

    private static Gradebook recognized(Sheet sheet, @Nullable String column) throws IOException {
        if (CanvasGradebook.recognizes(sheet)) {
            return new CanvasGradebook(sheet, column);
        } else if (!MoodleWorksheet.recognizes(sheet)) {
            throw new IOException(
                    "it is neither Moodle's grading worksheet, which is among an assignment's grading actions, nor Canvas's export of a gradebook");
        } else if (column != null) {
            throw new IOException("it is Moodle's worksheet, which is for one assignment; leave out --column");
        }
        return new MoodleWorksheet(sheet);
    }

    private void admit(Student student, List<List<String>> own, IdentityHashMap<List<String>, Integer> claims) {
        Student known = own.stream().anyMatch(gradebook::isLate) ? student.late() : student;
        students.add(known);
        if (own.isEmpty()) {
            unmatched.add(student.name() + " is in the download, but not in the gradebook");
        } else if (own.stream().anyMatch(entry -> claims.getOrDefault(entry, 0) > 1)) {
            unmatched.add(student.name() + " gets no mark in the gradebook, as another submission is for the same row");
        } else if (own.stream().anyMatch(gradebook::isExcused)) {
            unmatched.add(student.name() + " is excused in the gradebook, and stays so");
        } else {
            entries.put(known, own);
        }
    }

    public String fileName() {
        return String.valueOf(copy.getFileName());
    }

    /** Returns the students in their given order, with what the sheet adds: who was late. */
    public List<Student> students() {
        return students;
    }

    @Override
    public void add(Row row) {
        rows++;
        List<List<String>> own = entries.getOrDefault(row.student(), List.of());
        own.forEach(entry -> gradebook.fill(entry, row));
        if (row.isUsable()) {
            marked += own.size();
        } else if (!own.isEmpty()) {
            unmatched.add(row.name() + " gets no mark in the gradebook, as there was nothing to mark");
        }
    }

    /** A sheet that is only partly filled could be uploaded by mistake, so it is not written. */
    @Override
    public void finish() throws IOException {
        if (rows < students.size()) {
            teacher.accept(fileName() + " was not written, since the marking did not end");
            return;
        }
        sheet.write(copy);
        unmatched.forEach(teacher);
        teacher.accept("wrote " + fileName() + ": " + marked + " of "
                + gradebook.entries().size() + " students have a new mark in " + gradebook.target());
    }
}
