package tlm.classroom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tlm.dos.Typography;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.source.Source;

/** Reads a lesson's file: a page of Markdown, in which some fenced blocks are not shown. */
final class LessonParser {
    private static final Pattern UNDIVIDED = blocks("start|checks|solution");

    /**
     * The kinds of block that divide a lesson into tasks. They are ignored in a lesson that has a {@code checks} block,
     * since such a lesson may be older than they are.
     */
    private static final Pattern DIVIDED = blocks("start|task|hint|file|solution");

    private final Source source;
    private final Map<String, MatchResult> firstBlocks = new HashMap<>();
    private final List<Lesson.Task> tasks = new ArrayList<>();
    private final List<Checks> checks = new ArrayList<>();
    private final Map<String, String> files = new LinkedHashMap<>();

    LessonParser(Source stored) {
        // The lines that give the lesson its structure must count whatever a word processor has done to them.
        String text = Typography.withLineFeeds(stored.text())
                .lines()
                .map(line -> Typography.plain(line).matches("(?s)(```|# ).*") ? Typography.plain(line) : line)
                .collect(Collectors.joining("\n", "", "\n"));
        source = new Source(stored.name(), text, stored.folder());
    }

    private static Pattern blocks(String words) {
        return Pattern.compile("(?ms)^```[ \\t]*(" + words + ")\\b([^\\n]*)\\n(.*?)^```[^\\n]*\\n?");
    }

    Lesson parse() {
        boolean isUndivided = UNDIVIDED
                .matcher(source.text())
                .results()
                .anyMatch(block -> block.group(1).equals("checks"));
        Matcher matcher = (isUndivided ? UNDIVIDED : DIVIDED).matcher(source.text());
        matcher.results().forEach(this::block);
        String page = matcher.replaceAll("").strip() + "\n";
        MatchResult start = firstBlocks.get("start");
        MatchResult solution = firstBlocks.get("solution");
        if (!page.startsWith("# ") || start == null || tasks.isEmpty()) {
            throw new DiagnosticException(
                    new Place(source, 0),
                    "a lesson needs a title after '# ', a block ```start NAME, and a block ```checks or ```task");
        }
        return new Lesson(
                page.substring(2, page.indexOf('\n')).strip(),
                page,
                fileName(start, "the program"),
                start.group(3),
                allChecks(),
                solution == null ? "" : solution.group(3),
                tasks,
                files);
    }

    private void block(MatchResult block) {
        boolean isFirst = firstBlocks.putIfAbsent(block.group(1), block) == null;
        switch (block.group(1)) {
            case "checks" -> {
                if (isFirst) {
                    task("", block);
                }
            }
            case "task" -> task(block.group(2).strip(), block);
            case "hint" -> hint(block);
            case "file" -> files.put(fileName(block, "the file"), block.group(3));
            default -> {}
        }
    }

    private void task(String title, MatchResult block) {
        Checks own = new ChecksParser(source).parse(block.start(3), block.end(3));
        checks.add(own);
        tasks.add(new Lesson.Task(title, own.all(), new ArrayList<>()));
    }

    private void hint(MatchResult block) {
        if (tasks.isEmpty()) {
            throw new DiagnosticException(new Place(source, block.start()), "a hint must come after its ```task");
        }
        tasks.get(tasks.size() - 1).hints().add(block.group(3).strip().replaceAll("\\s*\\n\\s*", " "));
    }

    private String fileName(MatchResult block, String what) {
        if (!block.group(2).strip().matches("[^/\\\\:.][^/\\\\:]*\\.\\w+")) {
            throw new DiagnosticException(
                    new Place(source, block.start(2)),
                    "the name of " + what + " expected here, such as pets.tlm, without a folder");
        }
        return block.group(2).strip();
    }

    private Checks allChecks() {
        return new Checks(
                checks.stream().flatMap(each -> each.all().stream()).toList(),
                firstStated(Checks::language),
                firstStated(Checks::fileName),
                checks.stream().anyMatch(Checks::isHistoric),
                checks.stream().flatMap(each -> each.warnings().stream()).toList());
    }

    private String firstStated(Function<Checks, String> directive) {
        return checks.stream()
                .map(directive)
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}
