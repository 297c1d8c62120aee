package tlm.dialect.cgol.reader;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Numerals;
import tlm.dialect.cgol.data.TextInput;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.DiagnosticException;
import tlm.source.Lexing;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/**
 * Reads S-expressions. A slash makes the next character a letter, and bars or string quotes do so for all between them. The
 * {@link Readtable} comes before any of this. A comma is a letter outside a backquote, as it was in the early MACLISP.
 */
public final class LispReader {
    private static final String BREAKS = "()';" + TextInput.PADDING;

    private final Lisp lisp;
    private final TextInput in;
    private final SharpSign sharpSign;

    /** The further characters that end an atom which stands in no list. */
    private String loneBreaks = String.valueOf(TextInput.ALTMODE);

    private int nesting;
    private int lists;

    /** The number of enclosing backquotes, minus the number of enclosing commas. */
    private int backquotes;

    /** The commas that are open. */
    private int commas;

    private boolean isInComment;

    public LispReader(Lisp lisp, TextInput in) {
        this.lisp = lisp;
        this.in = in;
        sharpSign = new SharpSign(lisp, in, this);
    }

    private Readtable.@Nullable Kind kind(int c) {
        return Readtable.current(lisp).kind(c);
    }

    /** True if the next character has the standard syntax of this one. */
    private boolean isAt(char c) {
        return role(in.peek()) == c;
    }

    private int role(int c) {
        return Readtable.current(lisp).role(c);
    }

    /** Passes over spaces and comments, and a terminator or a spare bracket that stands between two expressions. */
    public boolean hasMore() {
        skipComments();
        while (isAt('$') || isAt(TextInput.ALTMODE) || isAt(')')) {
            in.next();
            skipComments();
        }
        return in.peek() != TextInput.END;
    }

    private void skipComments() {
        for (in.skipSpace(); isAt(';') || kind(in.peek()) == Readtable.Kind.SPACE; in.skipSpace()) {
            boolean isComment = isAt(';');
            in.next();
            while (isComment && in.peek() != '\n' && in.peek() != TextInput.END) {
                in.next();
            }
        }
    }

    /** Reads an expression that stands inside CGOL. There, CGOL's punctuation also ends an atom that is not in a list. */
    public Term readEmbedded() {
        loneBreaks += ",]}$[{";
        return read();
    }

    public Term read() {
        List<Term> found = readSome();
        while (found.isEmpty()) {
            found = readSome();
        }
        return found.get(0);
    }

    /** Reads one piece of syntax. A feature test may give no expression, and a splicing macro any number. */
    public List<Term> readSome() {
        skipComments();
        Place place = in.place(in.position);
        if (in.peek() == TextInput.END || isAt(')') || (isAt(TextInput.ALTMODE) && lists == 0)) {
            throw new DiagnosticException(
                    place,
                    in.next() == ')'
                            ? "this ) has no ( before it"
                            : "expected a LISP expression, but the text ends here");
        } else if (++nesting > Source.MAX_NESTING + 1) {
            throw new DiagnosticException(place, Source.TOO_DEEP);
        }
        Readtable.Entry entry = Readtable.current(lisp).get(in.peek());
        List<Term> found = entry == null || entry.kind() == null ? standard(place) : changed(entry, place);
        nesting--;
        found.stream().filter(Cons.class::isInstance).forEach(form -> lisp.places.putIfAbsent(form, place));
        return found;
    }

    private List<Term> changed(Readtable.Entry entry, Place place) {
        if (entry.kind() == Readtable.Kind.LETTER) {
            return List.of(atom(place));
        }
        int c = in.next();
        if (entry.kind() == Readtable.Kind.SINGLE) {
            return List.of(lisp.symbol(
                    Character.isLetter(c)
                            ? Character.toString(c)
                            : Readtable.current(lisp).letter(c)));
        }
        Term value = lisp.streams.readingFrom(in, () -> lisp.call(entry.function()));
        return entry.kind() == Readtable.Kind.SPLICING ? Forms.items(value) : List.of(value);
    }

    private List<Term> standard(Place place) {
        if (sharpSign.isNext()) {
            return sharpSign.read(place);
        }
        int c = role(in.peek());
        boolean isBackquote = c == '`' && in.peek(1) != ')' && !Lexing.isSpace(in.peek(1));
        if (c != '(' && c != '\'' && !isBackquote && !(c == ',' && backquotes > 0)) {
            return List.of(atom(place));
        }
        return List.of(
                switch (role(in.next())) {
                    case '(' -> list(place);
                    case '\'' -> lisp.quote(read());
                    case '`' -> template();
                    default -> comma(place);
                });
    }

    private Term template() {
        backquotes++;
        Term template = read();
        backquotes--;
        return new Backquote(lisp).expand(template);
    }

    private Term comma(Place place) {
        String joiner =
                switch (in.peek()) {
                    case '@' -> "APPEND";
                    case '.' -> "NCONC";
                    default -> null;
                };
        in.position += joiner == null ? 0 : 1;
        backquotes--;
        commas++;
        Term form = read();
        commas--;
        backquotes++;
        return new Backquote.Comma(form, joiner, place);
    }

    private Term list(Place opening) {
        boolean outer = isInComment;
        lists++;
        List<Term> items = new ArrayList<>();
        Term tail = null;
        for (skipComments(); !isAt(')'); skipComments()) {
            lisp.evaluator.tick();
            boolean isDot = isAt('.') && (in.peek(1) < '0' || in.peek(1) > '9' || isWordEnd(in.peek(-1)));
            if (in.peek() == TextInput.END) {
                throw new DiagnosticException(opening, "this ( is never closed: it needs a )");
            } else if ((tail != null && tail != Atom.NIL) || (isDot && items.isEmpty())) {
                throw new DiagnosticException(
                        in.place(in.position), "a dot belongs only before the last item of a list");
            } else if (isDot) {
                in.next();
                tail = read();
            } else {
                items.addAll(readSome());
                isInComment |= items.size() == 1 && Forms.is(items.get(0), "COMMENT");
            }
        }
        in.next();
        lists--;
        isInComment = outer;
        return Lists.of(items, tail == null ? Atom.NIL : tail);
    }

    private static boolean isWordEnd(int c) {
        return c != TextInput.END && Character.isLetter(c);
    }

    private Term atom(Place place) {
        StringBuilder name = new StringBuilder();
        boolean isString = isQuoteMark() && isAt('"');
        boolean isQuoted = false;
        for (boolean isFirst = true; isFirst || !ends(in.peek(0), name); isFirst = false) {
            if (isQuoteMark()) {
                isQuoted = true;
                quoted(in.next(), name, place);
            } else if (isAt('/') && in.peek(1) != TextInput.END) {
                isQuoted = true;
                in.next();
                name.appendCodePoint(in.next());
            } else {
                name.append(Readtable.current(lisp).letter(in.next()));
            }
        }
        Term number = isQuoted ? null : Numerals.parse(name.toString(), lisp.base("IBASE"), place);
        Term atom = number != null ? number : lisp.intern(Lexing.composed(name.toString()));
        return isString && atom instanceof Symbol symbol ? symbol.asString() : atom;
    }

    /** True if a double quote begins a string. Before 1979 it was a letter, so inside a COMMENT it may have no partner. */
    private boolean isQuoteMark() {
        return isAt('|') || (isAt('"') && (!isInComment || in.isLaterOnLine('"')));
    }

    /** A dot ends a name, but may be part of a number. */
    private boolean ends(int next, StringBuilder name) {
        Readtable.Kind kind = kind(next);
        int c = role(next);
        if (kind != null) {
            return kind != Readtable.Kind.LETTER;
        }
        return c == TextInput.END
                || Lexing.isSpace(c)
                || BREAKS.indexOf(c) >= 0
                || (lists == 0 && loneBreaks.indexOf(c) >= 0)
                || (c == ',' && backquotes + commas > 0)
                || (c == '.' && !name.toString().matches("[-+]?[0-9]*"));
    }

    private void quoted(int mark, StringBuilder name, Place place) {
        for (int c = in.next(); c != mark; c = in.next()) {
            int letter = c == '/' ? in.next() : c;
            if (letter == TextInput.END) {
                throw new DiagnosticException(place, "this " + Character.toString(mark) + " is never closed");
            }
            name.appendCodePoint(letter);
        }
    }
}
