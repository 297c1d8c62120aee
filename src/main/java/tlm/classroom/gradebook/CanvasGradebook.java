package tlm.classroom.gradebook;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.classroom.Row;
import tlm.classroom.Student;
import tlm.classroom.report.Texts;

/** Canvas's export of a whole course: a row for each student, a column for each assignment, and a row of possible points. */
final class CanvasGradebook implements Gradebook {
    /** An assignment's heading ends with its number. Canvas translates neither that nor the headings that are used here. */
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(.*) \\((\\d+)\\)");

    private final Sheet sheet;
    private final int id;
    private final int grade;
    private final Maximum maximum;

    /** The text is the teacher's choice of assignment, or null if none was given. */
    CanvasGradebook(Sheet sheet, @Nullable String wanted) throws IOException {
        this.sheet = sheet;
        id = sheet.column("ID");
        grade = assignment(wanted == null ? "" : Sheet.plain(wanted).toLowerCase(Locale.ROOT));
        maximum = sheet.body().stream()
                .takeWhile(row -> row.get(id).isBlank())
                .flatMap(row -> Maximum.perhapsGrouped(row.get(grade)).stream())
                .filter(most -> most.points().signum() > 0)
                .findFirst()
                .orElseThrow(
                        () -> new IOException("its row of Points Possible gives no points to '" + heading() + "'"));
        // Canvas reads commas and semicolons only.
        sheet.separator = sheet.separator == ';' ? ';' : ',';
    }

    /**
     * True for a sheet of Canvas. In some languages Moodle also has a column called ID, but there it is the first
     * column.
     */
    static boolean recognizes(Sheet sheet) {
        return sheet.column("ID") > 0
                && (sheet.column("Student|LastName|Section|SIS Login ID") >= 0
                        || !assignments(sheet).isEmpty());
    }

    private static List<String> assignments(Sheet sheet) {
        return sheet.headings().stream().filter(ASSIGNMENT.asMatchPredicate()).toList();
    }

    /**
     * Finds the assignment's column. A whole title is preferred to a part of one, so that "Week 1" does not pick "Week
     * 10".
     */
    private int assignment(String wanted) throws IOException {
        List<String> all = assignments(sheet);
        List<String> found =
                all.stream().filter(heading -> isCalled(heading, wanted)).toList();
        if (found.isEmpty()) {
            found = all.stream()
                    .filter(heading -> heading.toLowerCase(Locale.ROOT).contains(wanted))
                    .toList();
        }
        if (found.size() == 1) {
            return sheet.headings().indexOf(found.get(0));
        } else if (all.isEmpty()) {
            throw new IOException("it has no column for an assignment");
        }
        String trouble = found.isEmpty()
                ? "no assignment's name has '" + wanted + "' in it"
                : "it could be for " + found.size() + " assignments";
        throw new IOException(
                trouble + "; name one with --column: " + String.join(", ", found.isEmpty() ? all : found));
    }

    private static boolean isCalled(String heading, String wanted) {
        Matcher parts = ASSIGNMENT.matcher(heading.toLowerCase(Locale.ROOT));
        return parts.matches()
                && List.of(parts.group(), parts.group(1), parts.group(2)).contains(wanted);
    }

    private String heading() {
        return sheet.headings().get(grade);
    }

    @Override
    public List<List<String>> entries() {
        return sheet.body().stream().filter(row -> !row.get(id).isBlank()).toList();
    }

    @Override
    public Map<Student, List<List<String>>> match(List<Student> students) throws IOException {
        if (students.stream().anyMatch(student -> student.platform() == Student.Platform.ANONYMOUS_CANVAS)) {
            throw new IOException(
                    "the download is anonymous, and a gradebook has none of its codes; turn anonymous grading off, and download again");
        }
        Map<String, List<List<String>>> byId =
                entries().stream().collect(Collectors.groupingBy(row -> Sheet.plain(row.get(id))));
        return students.stream()
                .filter(student -> student.platform() == Student.Platform.CANVAS && byId.containsKey(student.id()))
                .collect(Collectors.toMap(student -> student, student -> byId.getOrDefault(student.id(), List.of())));
    }

    @Override
    public String nameOf(List<String> entry) {
        return String.join(", ", entry.subList(0, id)).strip() + " ("
                + entry.get(id).strip() + ")";
    }

    @Override
    public boolean isExcused(List<String> entry) {
        return Sheet.plain(entry.get(grade)).matches("(?i)EX|Excused");
    }

    @Override
    public void fill(List<String> entry, Row row) {
        if (row.isUsable()) {
            entry.set(grade, maximum.scaled(row.mark()));
        }
    }

    @Override
    public String target() {
        return "'" + heading() + "', out of " + Texts.number(maximum.points());
    }
}
