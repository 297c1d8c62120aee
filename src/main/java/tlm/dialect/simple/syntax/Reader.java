package tlm.dialect.simple.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Lexer;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.lexer.Token;
import tlm.dialect.simple.lexer.Token.Kind;
import tlm.dos.Typography;
import tlm.source.DiagnosticException;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.vm.Cancellation;

/**
 * Reads a text as items, in either {@link Notation}. Sentences are read as entries: lines, with the lines that continue
 * them. After an error in one entry, it goes on at the next.
 */
public final class Reader {
    /** The items of one sentence or command, which ends at an offset. There is at least one. */
    record Entry(List<Item> items, int end) {
        Place place() {
            return items.get(0).place();
        }
    }

    private final Source source;
    private final Notation notation;
    private final Notation.Tokenizer lexer;
    private final Cancellation cancellation;
    private Token current;
    private int previousEnd;
    /** A bracket that was open when a line began at the margin. If a mistake follows, it was most likely left open. */
    private @Nullable Place openAtMargin;

    public Reader(Source source, int offset, Notation notation, Cancellation cancellation) {
        this.source = source;
        this.notation = notation;
        this.cancellation = cancellation;
        lexer = notation.tokenizer(source);
        previousEnd = offset;
        current = lexer.next(offset);
    }

    /** The offset after the last token that has been read. */
    public int offset() {
        return previousEnd;
    }

    void seek(int offset) {
        previousEnd = offset;
        current = lexer.next(offset);
    }

    /** The next token, which stays unread. */
    public Token peek() {
        return current;
    }

    /** True if a bracket opens straight after the next token. */
    boolean isBeforeBracket() {
        return lexer.next(current.end()).kind() == Kind.OPEN;
    }

    /** Reads one term. There must be a next token. */
    public Item item() {
        return item(0);
    }

    /** Reads one token as a number or a constant, even a bracket or a variable. */
    public Item token() {
        Token token = current;
        if (token.kind() == Kind.OPEN
                || token.kind() == Kind.CLOSE
                || token.kind() == Kind.BAR
                || token.kind() == Kind.VARIABLE) {
            advance();
            return new Item.Word(new Place(source, token.start()), source.text().substring(token.start(), token.end()));
        }
        return item();
    }

    /** Reads a term or, if no quote or bracket comes next, all up to the next space or bracket as one constant. */
    public Item fileName() {
        if (current.kind() == Kind.QUOTED || current.kind() == Kind.WRONG || current.nesting() != 0) {
            return item();
        }
        int start = current.start();
        do {
            advance();
        } while (hasNext() && current.start() == previousEnd && current.nesting() == 0);
        String name = source.text().substring(start, previousEnd);
        return new Item.Word(
                new Place(source, start),
                name.length() > 1 && name.endsWith(".") ? name.substring(0, name.length() - 1) : name);
    }

    public static boolean isComplete(String text) {
        Lexer lexer = new Lexer(text);
        Token last = lexer.next(0);
        for (Token token = last; token.kind() != Kind.END; token = lexer.next(token.end())) {
            last = token;
        }
        return !last.isJoining() && last.kind() != Kind.OPEN_COMMENT && Notation.SENTENCE.openBrackets(text) == 0;
    }

    /** Every item of a text that was typed, whatever its lines. */
    public static List<Item> items(String typed, Notation notation) {
        Reader reader = new Reader(Source.typed("<input>", typed), 0, notation, new Cancellation());
        List<Item> items = new ArrayList<>();
        while (reader.hasNext()) {
            items.add(reader.item(0));
        }
        return items;
    }

    public boolean hasNext() {
        return current.kind() != Kind.END;
    }

    /** Throws a {@link DiagnosticException}, and is then ready for the entry after. */
    Entry next() {
        int start = current.start();
        openAtMargin = null;
        try {
            return entry();
        } catch (DiagnosticException found) {
            DiagnosticException error = openAtMargin == null ? found : unclosed(openAtMargin);
            skipEntry(start, error.diagnostic().place().offset());
            throw error;
        }
    }

    private Entry entry() {
        List<Item> items = new ArrayList<>(3);
        boolean joined;
        do {
            joined = current.isJoining();
            items.add(item(0));
        } while (hasNext() && (joined || current.isJoining() || !startsLine()));
        // A child ends a sentence with a full stop.
        if (items.size() > 1 && items.get(items.size() - 1).is(".", "?")) {
            items.remove(items.size() - 1);
        }
        return new Entry(items, previousEnd);
    }

    /** Brackets cannot be trusted now, so the next entry is the next line that is not indented or joined on. */
    private void skipEntry(int start, int fault) {
        current = lexer.next(start);
        boolean joined;
        do {
            joined = current.isJoining();
            advance();
        } while (hasNext()
                && (current.start() <= fault
                        || joined
                        || current.isJoining()
                        || !Typography.endsLine(source.text().charAt(current.start() - 1))));
    }

    /** True if a line ends between the last token and the next. */
    public boolean startsLine() {
        for (int at = previousEnd; at < current.start(); at++) {
            if (Typography.endsLine(source.text().charAt(at))) {
                return true;
            }
        }
        return false;
    }

    private Token advance() {
        cancellation.check();
        Token token = current;
        previousEnd = token.end();
        current = lexer.next(previousEnd);
        return token;
    }

    private Item item(int depth) {
        Token token = advance();
        Place place = new Place(source, token.start());
        return switch (token.kind()) {
            case WORD, QUOTED -> new Item.Word(place, token.text(), token.kind() == Kind.QUOTED, null);
            case VARIABLE -> new Item.Variable(place, token.text());
            case NUMBER -> new Item.Numeral(place, number(token.text(), place));
            case OPEN -> group(place, depth + 1);
            case CLOSE -> throw new DiagnosticException(place, "This ) has no ( before it.");
            case BAR ->
                throw new DiagnosticException(
                        place, "A | belongs inside a list, before the rest of that list, as in (x|y).");
            default -> throw new DiagnosticException(place, token.text());
        };
    }

    private Item group(Place open, int depth) {
        // The brackets of a command and of an atom are not counted against a term.
        if (depth > Source.MAX_NESTING + 2) {
            throw new DiagnosticException(open, "These brackets are nested more than 10,000 deep.");
        }
        List<Item> items = new ArrayList<>(3);
        while (hasNext() && current.kind() != Kind.CLOSE && (current.kind() != Kind.BAR || items.isEmpty())) {
            if (openAtMargin == null
                    && Typography.endsLine(source.text().charAt(current.start() - 1))
                    && !current.isJoining()) {
                openAtMargin = open;
            }
            items.add(item(depth));
        }
        Item tail = current.kind() == Kind.BAR ? tail(open, depth) : null;
        if (advance().kind() != Kind.CLOSE) {
            throw unclosed(open);
        }
        openAtMargin = open.equals(openAtMargin) ? null : openAtMargin;
        return new Item.Group(open, items, tail);
    }

    private Item tail(Place open, int depth) {
        Place bar = new Place(source, advance().start());
        Item tail = hasNext() && current.kind() != Kind.CLOSE ? item(depth) : null;
        if (tail != null && current.kind() == Kind.CLOSE) {
            return tail;
        }
        boolean closes = notation.openBrackets(source.text().substring(open.offset(), lineEnd(bar))) == 0;
        throw closes
                ? new DiagnosticException(bar, "Just one thing must come between | and ), as in (x|y).")
                : unclosed(open);
    }

    private int lineEnd(Place place) {
        int feed = source.text().indexOf('\n', place.offset());
        return feed < 0 ? source.text().length() : feed;
    }

    private static DiagnosticException unclosed(Place open) {
        return new DiagnosticException(open, "This ( needs a closing bracket ) to go with it.");
    }

    private static Term number(String text, Place place) {
        try {
            return text.indexOf('.') < 0 ? Numbers.parse(text) : Numbers.of(decimal(text));
        } catch (Numbers.TooLarge | NumberFormatException | ArithmeticException e) {
            throw new DiagnosticException(place, Numbers.tooManyDigits("This number") + ".");
        }
    }

    /** BigDecimal's own reading is too slow for a long number. */
    private static BigDecimal decimal(String text) {
        String[] parts = text.split("[.eE]", -1);
        int exponent = parts.length > 2 ? Integer.parseInt(parts[2]) : 0;
        return Numbers.exact(Numbers.parse(parts[0] + parts[1]))
                .scaleByPowerOfTen(Math.subtractExact(exponent, parts[1].length()));
    }
}
