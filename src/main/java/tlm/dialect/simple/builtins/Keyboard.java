package tlm.dialect.simple.builtins;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Reader;
import tlm.session.Console;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.source.Source;

/** What a running question reads from the user. A term comes from the rest of the last line typed, if that has one. */
public final class Keyboard {
    private static final String NAME = "<input>";

    private final Console console;
    private TextCursor typed = cursorAt("");
    private TextCursor commandLine = typed;

    public Keyboard(Console console) {
        this.console = console;
    }

    private static TextCursor cursorAt(String text) {
        return new TextCursor(Source.typed(NAME, text), 0);
    }

    /** Forgets what was typed for the last command. The cursor stands after the new one, if that was typed too. */
    public void beginCommand(@Nullable TextCursor line) {
        typed = cursorAt("");
        commandLine = line == null ? typed : line;
    }

    Item readTerm(Notation notation, Place place) {
        while (pending(notation) == null) {
            typed = cursorAt(askForText("", notation, place, text -> checked(text, notation)));
        }
        return requireNonNull(pending(notation)).read(notation, Reader::item);
    }

    private static String checked(String text, Notation notation) {
        Reader.items(text, notation);
        return text;
    }

    Item readToken(Place place) {
        while (pending(Notation.CLAUSE) == null) {
            typed = cursorAt(line("", place));
        }
        return requireNonNull(pending(Notation.CLAUSE)).read(Notation.CLAUSE, Reader::token);
    }

    private @Nullable TextCursor pending(Notation notation) {
        if (typed.hasNext(notation)) {
            return typed;
        }
        return commandLine.hasNextOnLine(notation) ? commandLine : null;
    }

    /** Lets the user change a text, from which the next terms are then read. */
    void offer(String text, Place place) {
        console.freshLine();
        typed = cursorAt(closed(console.editLine("", text), Notation.CLAUSE, place));
    }

    /** Reads a reply of its own, as items of a sentence. A person whose reply is refused is told why, and asked again. */
    public <T> T ask(String prompt, Place place, Function<List<Item>, T> reading) {
        return askForText(
                prompt, Notation.SENTENCE, place, text -> reading.apply(Reader.items(text, Notation.SENTENCE)));
    }

    private <T> T askForText(String prompt, Notation notation, Place place, Function<String, T> reading) {
        while (true) {
            String text = closed(line(prompt, place), notation, place);
            try {
                return reading.apply(text);
            } catch (DiagnosticException error) {
                if (!console.isInteractive()) {
                    throw error;
                }
                console.printLine(error.diagnostic().message());
            }
        }
    }

    /** Reads more lines until the brackets of the first are closed. */
    private String closed(String first, Notation notation, Place place) {
        String text = first;
        for (int open = notation.openBrackets(text); open > 0; open = notation.openBrackets(text)) {
            text += "\n" + line(open + ".", place);
        }
        return text;
    }

    private String line(String prompt, Place place) {
        String line = console.readLine(prompt);
        if (line == null) {
            throw new DiagnosticException(place, "This is waiting for something to be typed, but the input has ended.");
        }
        return line;
    }

    /** Asks whether to look for another answer. The end of the input counts as a no. */
    public boolean wantsMore() {
        while (true) {
            String line = console.readLine("more?(y/n) ");
            String reply = line == null ? "n" : line.strip().toLowerCase(Locale.ROOT);
            if (reply.startsWith("y") || reply.startsWith("n") || !console.isInteractive()) {
                console.freshLine();
                return reply.startsWith("y");
            }
        }
    }
}
