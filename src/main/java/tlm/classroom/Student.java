package tlm.classroom;

/**
 * The author of the work that a {@link Row} marks. For a plain file, the file's name stands for the student.
 *
 * @param name the name that is shown, which no other row has
 * @param givenName the name as the download gives it, which may be a group's
 * @param id the platform's number or code for the student; empty if it gives none
 * @param feedbackName the name, without an extension, that a page of feedback needs for upload to the platform
 */
public record Student(
        String name, String givenName, Platform platform, String id, String feedbackName, boolean isLate) {
    /** Where a download comes from, as far as the names in it tell. */
    public enum Platform {
        MOODLE("Moodle"),
        CANVAS("Canvas"),
        ANONYMOUS_CANVAS("Canvas with anonymous marking"),
        BLACKBOARD("Blackboard"),
        BRIGHTSPACE("Brightspace"),
        NONE("no platform");

        public final String title;

        Platform(String title) {
            this.title = title;
        }
    }

    public static Student named(String name) {
        return new Student(name, name, Platform.NONE, "", name, false);
    }

    public Student shownAs(String other) {
        return new Student(other, givenName, platform, id, feedbackName.equals(name) ? other : feedbackName, isLate);
    }

    public Student late() {
        return new Student(name, givenName, platform, id, feedbackName, true);
    }
}
