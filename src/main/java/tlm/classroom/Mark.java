package tlm.classroom;

/**
 * How a program did.
 *
 * @param note the first difference; empty if there is none
 */
public record Mark(int passed, int total, String note) {
    public boolean isFull() {
        return passed == total;
    }

    /** For the student. */
    public String verdict() {
        return isFull()
                ? "Well done: " + (total == 1 ? "the check passes." : "all " + total + " checks pass.")
                : "Not yet: " + passed + " of " + total + " checks pass. " + note;
    }
}
