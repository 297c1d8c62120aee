package tlm.classroom.gradebook;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlm.classroom.Row;
import tlm.classroom.Student;
import tlm.classroom.report.Texts;

/**
 * Moodle's grading worksheet for one assignment. All its headings are translated, but its columns come in a fixed order:
 * the identifier, who it is, the status, any group, the grade, the maximum, some dates, and the feedback. So a column is
 * found by its English heading, or else by its place and its contents.
 */
final class MoodleWorksheet implements Gradebook {
    /** Moodle's identifier: a word for "participant" and a number. Some translations put no space between them. */
    private static final Pattern IDENTIFIER = Pattern.compile("\\D*\\p{L}\\D*(\\d+)");

    private static final Pattern DATE = Pattern.compile("(?s)-|.*\\p{Nd}{2}.*\\p{Nd}[:.h時时] ?\\p{Nd}{2}.*");
    private static final String FEEDBACK = ".*(feedback|[ck]omm?ent|коммент|отзыв|コメント|评语).*";

    /**
     * Matches the status of a late submission. Moodle joins the parts of a status with dashes, and a late one has a
     * part with a length of time and a word for "late".
     */
    private static final Pattern LATE = Pattern.compile(
            "(?iU).* - (?=.*\\d).*(\\b(late|zu spät|retard|retraso|después|ritardo|atrasado|laat)\\b|遅|迟).*");

    private final Sheet sheet;
    private final int id;

    /** The column of names, which under blind marking has the status instead. */
    private final int name;

    private final int maximum;
    private final int grade;

    /** The column of feedback, or -1 if the assignment takes no comments. */
    private final int feedback;

    MoodleWorksheet(Sheet sheet) throws IOException {
        this.sheet = sheet;
        id = identifiers(sheet);
        name = sheet.column("Full name") >= 0
                ? sheet.column("Full name")
                : (id + 1) % sheet.headings().size();
        int named = sheet.column("Maximum grade");
        maximum = named >= 0 ? named : lastColumn(i -> i > id + 1 && isMaximum(i) && holdsGrades(i - 1));
        grade = sheet.column("Grade") >= 0 ? sheet.column("Grade") : maximum - 1;
        if (maximum < 0 || grade < 0) {
            throw new IOException(
                    "it has no column with a maximum grade; the assignment's grade must be of the type Point, and not a scale");
        }
        for (List<String> entry : entries()) {
            if (!isPositive(entry.get(maximum))) {
                throw new IOException("the maximum grade of " + nameOf(entry) + " is '" + entry.get(maximum)
                        + "', where a number such as 100.00 belongs");
            }
        }
        feedback = feedbackColumn();
    }

    static boolean recognizes(Sheet sheet) {
        return sheet.body().stream()
                .anyMatch(row -> IDENTIFIER
                        .matcher(Sheet.plain(row.get(identifiers(sheet))))
                        .matches());
    }

    private static int identifiers(Sheet sheet) {
        return Math.max(0, sheet.column("Identifier"));
    }

    private int lastColumn(IntPredicate test) {
        return IntStream.range(0, sheet.headings().size()).filter(test).max().orElse(-1);
    }

    private Stream<String> cells(int column) {
        return entries().stream().map(row -> Sheet.plain(row.get(column)));
    }

    private boolean isMaximum(int column) {
        return cells(column).allMatch(MoodleWorksheet::isPositive);
    }

    private static boolean isPositive(String cell) {
        return Maximum.plain(cell).filter(most -> most.points().signum() > 0).isPresent();
    }

    private boolean holdsGrades(int column) {
        return cells(column)
                .allMatch(cell -> cell.isEmpty() || Maximum.plain(cell).isPresent());
    }

    private int feedbackColumn() {
        int named = sheet.column(FEEDBACK);
        if (named > maximum || sheet.column("Feedback comments") >= 0) {
            return Math.max(named, sheet.column("Feedback comments"));
        }
        int last = lastColumn(i -> !sheet.headings().get(i).isEmpty());
        boolean followsDates = last - 1 > maximum && cells(last - 1).allMatch(DATE.asMatchPredicate());
        boolean isOutcome = cells(last).allMatch(DATE.asMatchPredicate()) || sheet.column("Identifier") >= 0;
        return followsDates && !isOutcome ? last : -1;
    }

    @Override
    public List<List<String>> entries() {
        return sheet.body().stream().filter(row -> !idOf(row).isEmpty()).toList();
    }

    private String idOf(List<String> entry) {
        Matcher identifier = IDENTIFIER.matcher(Sheet.plain(entry.get(id)));
        return identifier.matches() ? identifier.group(1) : "";
    }

    /**
     * Since Moodle 4.1, a group's folder has the group's number, which the sheet lacks and a participant may happen to
     * share. Groups are therefore matched by their names.
     */
    @Override
    public Map<Student, List<List<String>>> match(List<Student> all) {
        List<Student> students = all.stream()
                .filter(student -> student.platform() == Student.Platform.MOODLE)
                .toList();
        int group = groupColumn(students);
        Map<String, List<List<String>>> rows = entries().stream()
                .collect(Collectors.groupingBy(row -> group < 0 ? idOf(row) : asInFolder(row.get(group))));
        Function<Student, String> key = student -> group < 0 ? student.id() : asInFolder(student.givenName());
        return students.stream()
                .filter(student -> rows.containsKey(key.apply(student)))
                .collect(Collectors.toMap(
                        student -> student, student -> rows.getOrDefault(key.apply(student), List.of())));
    }

    /** Returns the column that has the folders' names, unless those are the names of the participants with their numbers. */
    private int groupColumn(List<Student> students) {
        Set<String> names = students.stream()
                .map(student -> asInFolder(student.givenName()))
                .collect(Collectors.toSet());
        Set<String> participants = entries().stream()
                .map(row -> idOf(row) + " " + asInFolder(row.get(name)))
                .collect(Collectors.toSet());
        if (students.stream()
                .anyMatch(student -> participants.contains(student.id() + " " + asInFolder(student.givenName())))) {
            return -1;
        }
        return lastColumn(i -> i != name
                && i != grade
                && i != maximum
                && cells(i).map(MoodleWorksheet::asInFolder).anyMatch(names::contains));
    }

    /** Returns a name as Moodle makes it fit for a folder. */
    private static String asInFolder(String name) {
        return Normalizer.normalize(Sheet.plain(name), Normalizer.Form.NFC)
                .replaceAll("[&<>\"`|':\\\\/]", "")
                .replaceAll("[_\\s]+", " ")
                .strip();
    }

    @Override
    public String nameOf(List<String> entry) {
        boolean isBlind = entry.get(name).contains(" - ") || sheet.column("Status") == name;
        return isBlind ? entry.get(id) : entry.get(name).strip() + " (" + idOf(entry) + ")";
    }

    @Override
    public boolean isLate(List<String> entry) {
        return IntStream.range(0, entry.size())
                .filter(i -> i != feedback)
                .mapToObj(entry::get)
                .anyMatch(LATE.asMatchPredicate());
    }

    /** An empty cell would erase a comment that the teacher has written, so without a note the cell stays. */
    @Override
    public void fill(List<String> entry, Row row) {
        if (row.isUsable()) {
            entry.set(grade, maximumOf(entry).scaled(row.mark()));
        }
        String note = row.noteForStudent();
        if (feedback >= 0 && !note.isEmpty()) {
            // Moodle takes a comment for HTML, in which <term> would vanish.
            entry.set(
                    feedback, Texts.cell(note).replaceAll("&(?=#?\\w)", "&amp;").replaceAll("<(?=[\\w/!?])", "&lt;"));
        }
    }

    private Maximum maximumOf(List<String> entry) {
        return Maximum.plain(entry.get(maximum)).orElseThrow();
    }

    @Override
    public String target() {
        List<String> headings = sheet.headings();
        return "'" + headings.get(grade) + "', out of "
                + Texts.number(maximumOf(entries().get(0)).points())
                + (feedback < 0 ? "" : ", with notes in '" + headings.get(feedback) + "'")
                + (sheet.separator == ','
                        ? ""
                        : "; choose its separator, the " + (sheet.separator == ';' ? "semicolon" : "tab")
                                + ", as you upload it");
    }
}
