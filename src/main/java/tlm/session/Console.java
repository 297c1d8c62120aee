package tlm.session;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.dos.CodePage437;
import tlm.dos.Transcript;
import tlm.dos.input.Key;
import tlm.source.Diagnostic;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.source.slips.Corrector;
import tlm.vm.Stopped;
import tlm.vm.TraceListener;

/**
 * A session's input and output. This class replaces control characters in the output and copies the dialogue to the
 * transcript; a subclass supplies the screen and the keyboard. A method that waits throws {@link Stopped} if its job is
 * stopped.
 */
public abstract class Console {
    private static final int MAX_INDENT = 20;

    private final Transcript transcript;
    private @Nullable Supplier<Corrector<?>> correctors;
    private @Nullable Corrector<?> corrector;
    private int column;
    private String lastText = "";

    protected Console(Transcript transcript) {
        this.transcript = transcript;
    }

    /** Prints output of the program, or an answer. */
    public final void print(String text) {
        if (!text.isEmpty()) {
            String harmless = CodePage437.harmless(text);
            if (!harmless.equals("\n")) {
                lastText = harmless;
            }
            record(harmless);
            show(harmless);
        }
    }

    /** Prints a line that starts at the left margin. */
    public final void printLine(String line) {

        beforeLine();
        print(column == 0 ? line + "\n" : "\n" + line + "\n");
        noteLine(line);
    }

    /** Prints a line that answers the question, as opposed to text that the program prints. */
    public final void printAnswer(String line) {
        printLine(line);
        noteAnswer(line);
    }

    /** Returns an excerpt of the last line, or partial line, that was printed. */
    public final String lastLine() {
        String text = lastText.stripTrailing();
        return Excerpt.of(text.substring(text.lastIndexOf('\n') + 1));
    }

    /** The number of characters on the line that output has begun. */
    public final int column() {
        return column;
    }

    /** Ends the line that output has begun, if any. */
    public final void freshLine() {
        if (column > 0) {
            print("\n");
        }
    }

    /** Reports progress. The line is always logged, but a console need not show it. */
    public final void status(String line) {
        freshLine();
        record(line + "\n");
        showStatus(line);
    }

    /** Copies a question, which the user has seen already, to the transcript. */
    public final void recordQuestion(String question) {
        lastText = "";
        freshLine();
        if (!question.isBlank()) {
            record(CodePage437.harmless(question.strip()) + "\n");
        }
    }

    /** Sets the corrector of the language whose session uses this console. It is made when it is first needed; null means none. */
    public final void correctWith(@Nullable Supplier<Corrector<?>> supplier) {
        correctors = supplier;
        corrector = null;
    }

    public final void report(Diagnostic found) {
        if (corrector == null && correctors != null) {
            corrector = correctors.get();
        }
        Diagnostic diagnostic = corrector == null ? found : corrector.advise(found);
        freshLine();
        record(diagnostic.render());
        showDiagnostic(diagnostic);
    }

    /** Prompts and waits for a line. Returns null at the end of the input. */
    public final @Nullable String readLine(String prompt) {
        print(prompt);
        String line = awaitLine();
        if (line != null) {
            record(CodePage437.harmless(line) + "\n");
        }
        return line;
    }

    /** Waits for a key that {@linkplain Key#reachesPrograms reaches programs}. Returns null at the end of the input. */
    public final @Nullable Key readKey() {
        Key key = awaitKey();
        while (key != null && !key.reachesPrograms()) {
            key = awaitKey();
        }
        return key;
    }

    /** Lets the user change a line. A blank reply, or the end of the input, leaves it unchanged. */
    public final String editLine(String prompt, String old) {
        if (!offerForEditing(old)) {
            printLine(old);
        }
        String line = readLine(prompt);
        return line == null || line.isBlank() ? old : line;
    }

    /** Prints a port of a traced call. Past some depth, a number stands for the indentation. */
    public final void trace(TraceListener.Port port, String call, int depth) {
        String line = "  ".repeat(Math.min(depth, MAX_INDENT)) + (depth > MAX_INDENT ? "(" + depth + ") " : "") + port
                + ": " + call;
        if (showTraceApart(CodePage437.harmless(line))) {
            log(line);
        } else {
            printLine(line);
        }
    }

    /** Draws a proof, or some failures, under what was printed last. Returns false if the user wants no more answers. */
    public final boolean explain(String title, Outline.Style style, List<Explanation> tops) {
        Outline outline = new Outline(title, lastLine(), style, tops);
        outline.text().forEach(this::printLine);
        keepPicture(outline);
        return browse(outline);
    }

    /** Draws the tree of a search that has ended. */
    public final void drawTree(Outline tree) {
        keepPicture(tree);
        boolean isApart = showTreeApart(tree);
        tree.text().forEach(isApart ? this::log : this::printLine);
    }

    /** Copies a line, which the user has seen somewhere other than among the answers, to the transcript. */
    public final void log(String line) {
        transcript.write(CodePage437.harmless(line) + "\n");
    }

    private void record(String text) {
        int start = text.lastIndexOf('\n') + 1;
        column = (int)
                Math.min(Integer.MAX_VALUE, (start == 0 ? column : 0L) + text.codePointCount(start, text.length()));
        transcript.write(text);
    }

    /** Returns the cells for a program that draws, which it keeps until its question ends. */
    public CellScreen screen() {
        return CellScreen.NONE;
    }

    /** Returns a key that has been pressed already, or null. A console that nobody types at gives its next key. */
    public final @Nullable Key pollKey() {
        Key key = isKeyWaiting() ? awaitKey() : null;
        while (key != null && !key.reachesPrograms()) {
            key = isKeyWaiting() ? awaitKey() : null;
        }
        return key;
    }

    protected boolean isKeyWaiting() {
        return true;
    }

    /** Waits, if anybody could be watching. */
    public void delay(long millis) {}

    /** Sleeps until the time is over or the job is stopped. */
    protected static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new Stopped();
        }
    }

    /** True if a person is typing, who can be asked to try again. */
    public abstract boolean isInteractive();

    /** Waits between two answers, if this console pauses; false if the user wants no more. */
    public abstract boolean pause();

    /** Puts this text in the next input line for editing. Returns false if this console cannot. */
    protected boolean offerForEditing(String text) {
        return false;
    }

    /** True if stepping has no use for a port, which is then not worded. The places are as in a {@link StepSnapshot}. */
    public boolean passesOver(int depth, Place place, @Nullable Place rule) {
        return false;
    }

    /** True if stepping can never stop this search again. */
    public boolean isRunningToEnd() {
        return false;
    }

    /** Waits until the user lets the search go on, if this console can step. */
    public void step(StepSnapshot snapshot) {}

    /** Is offered each drawing, in case the user wants to save it as a picture. */
    public void keepPicture(Outline outline) {}

    /** Lets the user unfold an explanation, if this console can; false if no more answers are wanted. */
    protected boolean browse(Outline outline) {
        return true;
    }

    /** Shows a tree away from the output. Returns false if this console has no other place for it. */
    protected boolean showTreeApart(Outline tree) {
        return false;
    }

    /** Shows a line of a trace away from the output. Returns false if this console has no other place for it. */
    protected boolean showTraceApart(String line) {
        return false;
    }

    /** Is told that the line which was just shown is the language's own, and no text of the program's. */
    protected void noteLine(String line) {}

    /** Is told that such a line is about to be shown. */
    protected void beforeLine() {}

    /** Is told that the line which was just shown is an answer. */
    protected void noteAnswer(String line) {}

    protected abstract void show(String text);

    protected abstract void showStatus(String line);

    protected abstract void showDiagnostic(Diagnostic diagnostic);

    /** Waits for a line, and leaves it on view with its line end. Returns null at the end of the input. */
    protected abstract @Nullable String awaitLine();

    protected abstract @Nullable Key awaitKey();
}
