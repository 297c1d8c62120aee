package tlm.classroom.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dos.CodePage437;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.session.SilentConsole;
import tlm.source.Diagnostic;
import tlm.vm.Stopped;

/**
 * The console of a program that is being marked. It types the input of the checks, collects the output, and stops a
 * program that prints too much.
 */
final class CapturingConsole extends SilentConsole {
    private static final int KEPT_WARNINGS = 5;

    private final List<Diagnostic> warnings = new ArrayList<>();
    private final StringBuilder output = new StringBuilder();
    private final StringBuilder answers = new StringBuilder();
    private final StringBuilder input = new StringBuilder();
    private long room;
    private boolean keepsPrinting = true;
    private @Nullable Diagnostic firstError;

    /**
     * Discards all that has been collected, and allows this many characters of new output. Printed text that is not
     * kept does not count towards them.
     */
    void begin(long characters, List<String> lines, boolean keepPrinting) {
        room = Long.MAX_VALUE;
        freshLine();
        Stream.of(output, answers, input).forEach(text -> text.setLength(0));
        lines.forEach(line -> input.append(line).append('\n'));
        firstError = null;
        warnings.clear();
        keepsPrinting = keepPrinting;
        room = characters;
    }

    String printed() {
        return output.toString();
    }

    String answered() {
        return answers.toString();
    }

    boolean isFlooded() {
        return Math.max(output.length(), answers.length()) > room;
    }

    /** The first few warnings of the latest load or question. */
    List<Diagnostic> warnings() {
        return warnings;
    }

    Optional<Diagnostic> firstError() {
        return Optional.ofNullable(firstError);
    }

    @Override
    protected void show(String text) {
        collect(output, keepsPrinting ? text : "");
    }

    @Override
    protected void noteAnswer(String line) {
        collect(answers, CodePage437.harmless(line) + "\n");
    }

    private void collect(StringBuilder collected, String text) {
        if (!isFlooded()) {
            collected.append(text);
        }
        if (isFlooded()) {
            throw new Stopped();
        }
    }

    @Override
    protected void showDiagnostic(Diagnostic diagnostic) {
        if (firstError == null && diagnostic.isError()) {
            firstError = diagnostic;
        } else if (!diagnostic.isError() && warnings.size() < KEPT_WARNINGS) {
            warnings.add(diagnostic);
        }
    }

    /** The line is echoed, so that the output reads as it would in a terminal. */
    @Override
    protected @Nullable String awaitLine() {
        if (input.isEmpty()) {
            return null;
        }
        String line = input.substring(0, input.indexOf("\n"));
        input.delete(0, line.length() + 1);
        show(line + "\n");
        return line;
    }

    @Override
    protected @Nullable Key awaitKey() {
        if (input.isEmpty()) {
            return null;
        }
        int character = input.codePointAt(0);
        input.delete(0, Character.charCount(character));
        return character == '\n' ? Key.of(KeyCap.ENTER) : Key.typing(character);
    }
}
