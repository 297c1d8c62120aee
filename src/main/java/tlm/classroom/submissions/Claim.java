package tlm.classroom.submissions;

import org.jspecify.annotations.Nullable;
import tlm.classroom.Student;

/**
 * Assigns a file or folder at the top of a download to a student.
 *
 * @param item the file under the name that its student gave it; null for the platform's own receipt
 * @param attempt when it was handed in, in a form that sorts by time; empty if the platform keeps only one attempt, or
 *     if its date cannot be read
 */
record Claim(Student student, @Nullable Item item, String attempt) {
    Claim(Student student, Item item) {
        this(student, item, "");
    }

    /**
     * Returns a key that all the claims of one student share. An id is preferred to a name, which may have changed
     * between attempts.
     */
    String key() {
        return student.platform() + "/" + student.id() + "/" + (attempt.isEmpty() ? student.name() : "");
    }
}
