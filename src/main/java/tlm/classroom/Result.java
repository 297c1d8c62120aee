package tlm.classroom;

import java.math.BigDecimal;
import java.util.List;
import tlm.source.Diagnostic;

/**
 * How one check went.
 *
 * @param difference why it failed; empty if it passed
 * @param error the program's error as the command line words it; empty if it had none
 * @param advice the cure for its error, or else the first warning; empty if there is neither
 * @param given the first lines of the answer
 * @param wasAsked false if the program could not be loaded
 */
public record Result(
        Check check, String difference, String error, String advice, List<String> given, boolean wasAsked) {
    public boolean isPassed() {
        return difference.isEmpty();
    }

    public BigDecimal points() {
        return isPassed() ? check.points() : BigDecimal.ZERO;
    }

    /** Names the question and the difference, for the teacher. */
    public String note() {
        if (!wasAsked || (check.question().isEmpty() && check.name().isEmpty())) {
            return difference;
        }
        return check.title() + " - " + difference + (check.facts() == null ? "" : " (tried on other facts)");
    }

    /** True if the student must not see why it failed. An error in loading could show a hidden question's facts or rules. */
    public boolean isSecret() {
        return check.isHidden() && (wasAsked || check.facts() != null || check.rules() != null);
    }

    /** Like {@link #note}, but gives away nothing of a hidden question. */
    public String noteForStudent() {
        return isSecret() ? check.titleForStudents() + " is not answered rightly." : note();
    }

    /** Like {@link #noteForStudent}, with the advice after it. */
    String noteWithAdvice() {
        return isSecret() || advice.isEmpty() ? noteForStudent() : Diagnostic.withFinalStop(note()) + " " + advice;
    }
}
