package tlm.ide;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlm.classroom.Course;
import tlm.classroom.KeptChecks;
import tlm.classroom.Lesson;
import tlm.classroom.LessonMark;
import tlm.classroom.Marker;
import tlm.classroom.PassedLessons;
import tlm.dos.CodePage437;
import tlm.dos.Folder;
import tlm.dos.IoMessages;
import tlm.ide.desktop.Workspace;
import tlm.ide.document.Document;
import tlm.ide.files.FileActions;
import tlm.ide.help.HelpViewer;
import tlm.ide.help.Manual;
import tlm.ide.run.Runner;
import tlm.ide.store.Origin;
import tlm.ide.widget.ChoiceBox;
import tlm.ide.widget.ListBox;
import tlm.session.Dialect;
import tlm.session.Settings;
import tlm.source.DiagnosticException;
import tlm.source.Source;
import tlm.vm.Cancellation;

/**
 * The lessons on the full screen. A document is matched to its lesson by file name, so saved work can be resumed.
 */
final class Lessons {
    private static final String PAGE = "lesson";
    private static final String NO_LESSON = "This <description> is not a lesson's. Help > Lessons has them.";

    private final Workspace workspace;
    private final FileActions files;
    private final Runner runner;

    /** How many hints have been shown, by the name of the program and the index of the task. */
    private final Map<Map.Entry<String, Integer>, Integer> hintsShown = new HashMap<>();

    Lessons(Workspace workspace, FileActions files, Runner runner) {
        this.workspace = workspace;
        this.files = files;
        this.runner = runner;
    }

    /** Reads the courses again at each use, so that a teacher sees a change at once. */
    private Stream<Course> courses() {
        List<Path> folders = workspace.setup.lessons();
        return Stream.concat(
                        Stream.of(folders),
                        Course.inside(folders).values().stream().map(List::of))
                .map(Course::read);
    }

    private PassedLessons passed() {
        return new PassedLessons(workspace.setup.homes().passedLessons());
    }

    void choose() {
        choose("Lessons", workspace.setup.lessons());
    }

    /** Lists the courses that lie inside some folders, and then the folders' own lessons. */
    private void choose(String title, List<Path> folders) {
        Course course = Course.read(folders);
        List<Map.Entry<String, Path>> inner = List.copyOf(Course.inside(folders).entrySet());
        Predicate<Lesson> isPassed = passed().read();
        List<String> items = new ArrayList<>(
                inner.stream().map(each -> " ►  " + each.getKey()).toList());
        items.addAll(course.contents(isPassed));
        if (items.isEmpty()) {
            workspace.gui.tell("The lessons are not installed.");
        } else {
            workspace.gui.open(new ListBox(title, items, i -> {
                        if (i < inner.size()) {
                            choose(inner.get(i).getKey(), List.of(inner.get(i).getValue()));
                        } else {
                            begin(course.lessons().get(i - inner.size()));
                        }
                    })
                    .at(courseInHand(inner, isPassed)
                            .orElse(course.lessons().isEmpty() ? 0 : inner.size() + course.next(isPassed))));
        }
        course.complaints().stream()
                .findFirst()
                .ifPresent(first -> workspace.gui.tell("A lesson is left out: " + first));
    }

    /** Returns the index of the first course that has been begun and not finished. */
    private static OptionalInt courseInHand(List<Map.Entry<String, Path>> courses, Predicate<Lesson> isPassed) {
        return IntStream.range(0, courses.size())
                .filter(i -> {
                    List<Lesson> lessons =
                            Course.read(List.of(courses.get(i).getValue())).lessons();
                    return lessons.stream().anyMatch(isPassed)
                            && !lessons.stream().allMatch(isPassed);
                })
                .findFirst();
    }

    private void placeFiles(Lesson lesson) {
        try {
            lesson.placeFiles(new Folder(workspace.folder()));
        } catch (IOException e) {
            workspace.gui.tell("The lesson's files cannot be written in this folder: " + IoMessages.cause(e) + ".");
        }
    }

    private void begin(Lesson lesson) {
        Path saved = Folder.inAnyCase(workspace.folder().resolve(lesson.fileName()));
        Optional<Document> open = workspace.documents.find(saved);
        if (open.isPresent()) {
            workspace.edit(open.get());
            attach(lesson, open.get());
        } else if (Files.exists(saved)) {
            workspace.gui.ask(
                    "There is a " + lesson.fileName().toUpperCase(Locale.ROOT) + " in this folder. Go on with it?",
                    new ChoiceBox.Choice("&Go on", () -> files.load(saved).ifPresent(work -> attach(lesson, work))),
                    new ChoiceBox.Choice("&Start afresh", () -> start(lesson)),
                    ChoiceBox.Choice.CANCEL);
        } else {
            start(lesson);
        }
    }

    private void start(Lesson lesson) {
        Document work = new Document(
                Origin.unsaved(lesson.fileName(), new Folder(workspace.folder())), lesson.start(), dialect(lesson));
        if (lesson.start().endsWith("\n\n")) {
            work.editor.moveTo(work.editor.text().end());
        }
        workspace.open(work);
        attach(lesson, work);
    }

    private void attach(Lesson lesson, Document work) {
        work.setLesson(lesson);
        workspace.desktop.answers.scrollback().clear();
        workspace.desktop.layOut();
        if (!workspace.desktop.isLessonBeside()) {
            showOver(lesson);
        }
        placeFiles(lesson);
    }

    private void showOver(Lesson lesson) {
        workspace.gui.open(new HelpViewer(workspace.gui, new Manual().with(PAGE, lesson.page()), lesson.title(), PAGE));
    }

    private Optional<Lesson> current() {
        Document work = workspace.program();
        Optional<Lesson> lesson = work.lesson()
                .or(() -> courses()
                        .flatMap(course -> course.owning(work.origin().name()).stream())
                        .findFirst());
        lesson.ifPresent(work::setLesson);
        return lesson;
    }

    private void withCurrent(Consumer<Lesson> action) {
        current().ifPresentOrElse(action, () -> workspace.desktop.say(NO_LESSON));
    }

    private Dialect dialect(Lesson lesson) {
        return workspace.dialectOf(Path.of(lesson.fileName()));
    }

    void showPage() {
        withCurrent(lesson -> {
            workspace.desktop.layOut();
            if (workspace.desktop.isLessonBeside()) {
                workspace.desktop.activateLesson();
            } else {
                showOver(lesson);
            }
        });
    }

    void check() {
        current().ifPresentOrElse(lesson -> mark(lesson, result -> report(lesson, result)), this::checkHomework);
    }

    private void checkHomework() {
        Document document = workspace.program();
        Source work = workspace.sourceOf(document);
        Dialect dialect = document.dialect();
        Settings settings = workspace.settings();
        String none = NO_LESSON + " Nor is there a "
                + KeptChecks.fileNameFor(document.origin().name()) + " beside it.";
        inBackground(
                cancellation -> {
                    try {
                        return KeptChecks.of(dialect, work, cancellation)
                                .map(checks -> Marker.markOwn(checks, dialect, work, settings, cancellation)
                                        .verdict())
                                .orElse(none);
                    } catch (DiagnosticException error) {
                        return error.diagnostic().labelled();
                    }
                },
                verdict -> workspace.desktop.say(CodePage437.harmless(verdict)));
    }

    /** Gives one more hint at each use, for the first task that the work does not yet do. */
    void hint() {
        withCurrent(lesson -> mark(lesson, result -> {
            int count = hintsShown.merge(
                    Map.entry(lesson.fileName(), result.current().orElse(-1)), 1, Integer::sum);
            workspace.gui.tell(CodePage437.harmless(result.hints(count)));
        }));
    }

    private void mark(Lesson lesson, Consumer<LessonMark> then) {
        Document document = workspace.program();
        Source work = workspace.sourceOf(document);
        Dialect dialect = dialect(lesson);
        Settings settings = workspace.settings();
        inBackground(cancellation -> lesson.check(dialect, work, settings, cancellation), result -> {
            document.setTicks(result.ticks());
            then.accept(result);
        });
    }

    private <T> void inBackground(Function<Cancellation, T> work, Consumer<T> then) {
        AtomicReference<T> result = new AtomicReference<>();
        runner.start(
                cancellation -> {
                    result.set(work.apply(cancellation));
                    return true;
                },
                warnings -> then.accept(requireNonNull(result.get())));
    }

    private void report(Lesson lesson, LessonMark result) {
        String verdict = result.verdict() + (result.isFull() ? passed().add(lesson) : "");
        Optional<Lesson> next = result.isFull()
                ? courses().flatMap(course -> course.after(lesson).stream()).findFirst()
                : Optional.empty();
        if (next.isPresent()) {
            workspace.gui.ask(
                    verdict,
                    new ChoiceBox.Choice("&Next lesson", () -> files.close(() -> begin(next.get()))),
                    new ChoiceBox.Choice("&Stay", () -> {}));
        } else {
            workspace.desktop.say(CodePage437.harmless(verdict));
        }
    }
}
