package tlm.classroom;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How far a program has come with the tasks of a lesson. */
public record LessonMark(List<Lesson.Task> tasks, Mark mark) {
    public boolean isFull() {
        return mark.isFull();
    }

    private Mark markOf(int task) {
        int from = tasks.stream()
                .limit(task)
                .mapToInt(each -> each.checks().size())
                .sum();
        return new Mark(
                mark.results().subList(from, from + tasks.get(task).checks().size()), mark.warnings());
    }

    /** Returns the index of the first task that is not done. */
    public OptionalInt current() {
        return IntStream.range(0, tasks.size())
                .filter(task -> !markOf(task).isFull())
                .findFirst();
    }

    /** Returns a box for each task, ticked if it is done; nothing for a lesson of one task. */
    public String ticks() {
        return tasks.size() == 1
                ? ""
                : IntStream.range(0, tasks.size())
                        .mapToObj(task -> markOf(task).isFull() ? "[√]" : "[ ]")
                        .collect(Collectors.joining());
    }

    /** Words the result for the student. */
    public String verdict() {
        if (tasks.size() == 1) {
            return mark.verdict();
        } else if (current().isEmpty()) {
            return "Well done: " + ticks() + " every task is done.";
        }
        int task = current().getAsInt();
        Result failure = markOf(task).firstFailure().orElseThrow();
        return "Not yet: " + ticks() + " " + (failure.wasAsked() ? name(task) + ": " : "") + failure.noteWithAdvice();
    }

    private String name(int task) {
        String title = tasks.get(task).title();
        return "Task " + (task + 1) + (title.isEmpty() ? "" : ", " + title);
    }

    /** Returns the first so many hints for the first task that is not done. */
    public String hints(int count) {
        if (current().isEmpty()) {
            return "You need no hint: the work is done.";
        }
        int task = current().getAsInt();
        Result failure = markOf(task).firstFailure().orElseThrow();
        if (!failure.wasAsked()) {
            return "First mend this, so that the program loads: " + failure.noteWithAdvice();
        }
        List<String> hints = tasks.get(task).hints();
        if (hints.isEmpty()) {
            return "There is no hint for this task.";
        }
        return IntStream.range(0, Math.min(count, hints.size()))
                .mapToObj(i -> "Hint " + (i + 1) + " of " + hints.size() + ": " + hints.get(i))
                .collect(Collectors.joining("\n", name(task) + ".\n", ""));
    }
}
