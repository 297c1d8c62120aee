package tlm.classroom;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The results of one program, in the order of the checks, and the warnings that loading it gave. */
public record Mark(List<Result> results, List<String> warnings) {
    /** Returns a mark of zero, for a program that cannot be run at all. */
    public static Mark zero(Checks checks, String reason) {
        return new Mark(
                checks.all().stream()
                        .map(check -> new Result(check, reason, "", "", List.of(), false))
                        .toList(),
                List.of());
    }

    public BigDecimal points() {
        return results.stream().map(Result::points).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public BigDecimal total() {
        return results.stream().map(result -> result.check().points()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public boolean isFull() {
        return results.stream().allMatch(Result::isPassed);
    }

    /** True if the program has given some answer that was expected, and not merely none where none was. */
    public boolean hasRightAnswer() {
        return results.stream().anyMatch(result -> result.isPassed() && Answers.expectsAnswer(result.check()));
    }

    /** Returns the first failure, but that of a hidden question only if there is no other. */
    public Optional<Result> firstFailure() {
        return results.stream()
                .filter(result -> !result.isPassed())
                .min((a, b) -> Boolean.compare(a.check().isHidden(), b.check().isHidden()));
    }

    /** Words the result for the student. */
    public String verdict() {
        int total = results.size();
        long passed = results.stream().filter(Result::isPassed).count();
        return firstFailure()
                .map(first -> "Not yet: " + passed + " of " + total + " checks pass. " + first.noteWithAdvice())
                .orElse("Well done: " + (total == 1 ? "the check passes." : "all " + total + " checks pass."));
    }
}
