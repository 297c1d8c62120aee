package tlm.classroom.submissions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tlm.classroom.Student;

/** Reads the names that Moodle, Canvas, Blackboard and Brightspace give to the files and folders of a download. */
final class PlatformNames {
    /**
     * {@code Ann Lee_123_assignsubmission_file}, as a folder or before a file's own name. Up to Moodle 4.0 a folder has
     * another underscore. A group's name may stand for the student's, and the default group has no number.
     */
    private static final Pattern MOODLE = Pattern.compile("(?s)(.*?)(?:_(\\d+))?_assignsubmission_[a-z]+_?(.*)");

    /** The attachment's number and the file's name, or else what was typed in. */
    private static final String CANVAS_FILE = "_(?:(?<attachment>\\d+)_(?<file>.+)|(?<typed>(?:text|link)\\.html))";

    /** {@code leeann_LATE_123_4567_pets.tlm}. */
    private static final Pattern CANVAS =
            Pattern.compile("(?s)(?<name>.*?)(?<late>[_-](?i:late))?_(?<id>\\d+)" + CANVAS_FILE);

    /** {@code LATE_anon_Qx7Ab_4567_pets.tlm}. */
    private static final Pattern ANONYMOUS_CANVAS =
            Pattern.compile("(?s)(?<late>LATE_)?(?<name>anon_(?<id>[A-Za-z0-9]{5}))" + CANVAS_FILE);

    /** {@code Week 3_alee_attempt_2026-03-02-10-11-12_pets.tlm}, or a receipt. The word before the date may be translated. */
    private static final Pattern BLACKBOARD =
            Pattern.compile("(?s)(.+?_.+?)_\\p{L}+_(\\d{4}(?:-\\d\\d){5})(?:_(.+)|\\.txt)");

    /** {@code 31-7 - Ann Lee - Mar 2, 2026 926 PM}, as a folder or before a file's own name. */
    private static final Pattern BRIGHTSPACE =
            Pattern.compile("(?s)(\\d+)-\\d+ - (.+?) - ((?:(?! - ).)*?20\\d\\d.*?)(?: - (.+))?");

    /** The first line of Blackboard's receipt, which ends with the user's name in brackets. */
    private static final Pattern RECEIPT = Pattern.compile("[^\\n]*\\(([^()\\n]+)\\)\\s*\\n");

    private static final int RECEIPT_BYTES = 1000;

    /** The user's name for each "assignment_user" that has a receipt. */
    private final Map<String, String> users = new HashMap<>();

    /** What Blackboard's names begin with. Both the assignment's title and a user's name may hold underscores. */
    private final String assignment;

    private final boolean admitsCanvas;

    /** The items are all those at the top of a download. */
    PlatformNames(List<Item> items) {
        Set<String> stems = new HashSet<>();
        for (Item item : items) {
            Matcher name = BLACKBOARD.matcher(item.name());
            if (name.matches()) {
                stems.add(name.group(1));
                userIn(item, name).ifPresent(user -> users.put(name.group(1), user));
            }
        }
        assignment = Roster.commonPrefix(stems, '_');
        admitsCanvas = !isMistakenForCanvas(items);
    }

    private static Optional<String> userIn(Item item, Matcher name) {
        try {
            if (name.group(3) != null || !(item instanceof Item.File receipt)) {
                return Optional.empty();
            }
            Matcher line = RECEIPT.matcher(new String(receipt.reader().read(RECEIPT_BYTES), UTF_8));
            return line.lookingAt() && name.group(1).endsWith("_" + line.group(1))
                    ? Optional.of(line.group(1))
                    : Optional.empty();
        } catch (IOException e) {
            // Without the receipt, the student can still be found from the names of the files.
            return Optional.empty();
        }
    }

    /**
     * True if the names only look like Canvas's. {@code hw_2026_03_ann.tlm} and {@code hw_2026_03_bo.tlm} share their
     * numbers, but Canvas gives each file its own.
     */
    private static boolean isMistakenForCanvas(List<Item> items) {
        List<String> starts = items.stream()
                .map(item -> CANVAS.matcher(item.name()))
                .filter(name -> name.matches() && name.group("attachment") != null)
                .map(name -> name.group().substring(0, name.end("attachment")))
                .toList();
        return starts.size() > 1 && Set.copyOf(starts).size() == 1;
    }

    /** True if a platform has given this name to one student's work. A Mac's {@code ._} files only copy such a name. */
    static boolean namesStudent(Item item) {
        return !item.name().startsWith("._")
                && new PlatformNames(List.of()).claim(item).isPresent();
    }

    Optional<Claim> claim(Item item) {
        return moodle(item)
                .or(() -> blackboard(item))
                .or(() -> brightspace(item))
                .or(() -> canvas(item, ANONYMOUS_CANVAS, Student.Platform.ANONYMOUS_CANVAS))
                .or(() -> admitsCanvas ? canvas(item, CANVAS, Student.Platform.CANVAS) : Optional.empty());
    }

    private static Optional<Claim> moodle(Item item) {
        Matcher name = MOODLE.matcher(item.name());
        if (!name.matches()) {
            return Optional.empty();
        }
        String page =
                item.name().substring(0, name.end(name.group(2) == null ? 1 : 2)) + "_assignsubmission_file_feedback";
        String id = Objects.requireNonNullElse(name.group(2), "");
        return Optional.of(
                new Claim(student(name.group(1), Student.Platform.MOODLE, id, page), item.named(name.group(3))));
    }

    /** Canvas finds the student of an uploaded file by the id and the attachment's number. */
    private static Optional<Claim> canvas(Item item, Pattern form, Student.Platform platform) {
        Matcher name = form.matcher(item.name());
        if (!(item instanceof Item.File) || !name.matches()) {
            return Optional.empty();
        }
        boolean isTyped = name.group("typed") != null;
        String page = item.name().substring(0, name.start(isTyped ? "typed" : "file")) + "feedback";
        Student student = student(name.group("name"), platform, name.group("id"), page);
        return Optional.of(new Claim(
                name.group("late") == null ? student : student.late(),
                item.named(name.group(isTyped ? "typed" : "file"))));
    }

    private Optional<Claim> blackboard(Item item) {
        Matcher name = BLACKBOARD.matcher(item.name());
        if (!name.matches()) {
            return Optional.empty();
        }
        String stem = name.group(1);
        String user = users.getOrDefault(stem, stem.substring(assignment.length()));
        Item own = name.group(3) == null ? null : item.named(name.group(3));
        return Optional.of(new Claim(student(user, Student.Platform.BLACKBOARD, stem, user), own, name.group(2)));
    }

    private static Optional<Claim> brightspace(Item item) {
        Matcher name = BRIGHTSPACE.matcher(item.name());
        if (!name.matches()) {
            return Optional.empty();
        }
        Student student = student(name.group(2), Student.Platform.BRIGHTSPACE, name.group(1), name.group(2));
        String own = Objects.requireNonNullElse(name.group(4), item instanceof Item.File ? item.name() : "");
        return Optional.of(new Claim(student, item.named(own), AttemptDates.sortable(name.group(3))));
    }

    private static Student student(String written, Student.Platform platform, String id, String feedbackName) {
        String name = FileKinds.composed(written.isBlank() ? id : written.strip());
        return new Student(name, name, platform, id, FileKinds.composed(feedbackName), false);
    }
}
