package tlm.dialect.cgol.reader;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.TextInput;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.Lexing;
import tlm.term.Atom;
import tlm.term.Foreign;
import tlm.term.Term;

/** The characters whose syntax a program has changed. The variable READTABLE holds the table that is in force. */
public final class Readtable extends Foreign {
    /** What a character does. */
    public enum Kind {
        LETTER,
        SPACE,
        /** It is a symbol by itself. */
        SINGLE,
        /** The reader calls a function, and takes its value. */
        MACRO,
        /** The reader calls a function, and takes the items of its value. */
        SPLICING
    }

    /**
     * @param function NIL unless the character is a macro
     * @param model the character whose standard syntax this one has, if its kind is null
     */
    record Entry(@Nullable Kind kind, Term function, int model) {}

    /** Stands for the function of one of the reader's own macro characters, so that a program can give it to another. */
    public static final class Standard extends Foreign {
        public final int character;

        Standard(int character) {
            this.character = character;
        }

        @Override
        public String toString() {
            return "#<MACRO " + Character.toString(character) + ">";
        }
    }

    static final int CHANGED = -2;

    private static final String MACROS = "'|\"`,";
    private static final String SPLICING_MACROS = ";#";

    private final Map<Integer, Entry> entries = new HashMap<>();
    private final Map<Integer, Integer> translations = new HashMap<>();

    /** Reads one CGOL expression, for the sharp sign. That parser lies in a later package. */
    final Function<TextInput, Term> cgol;

    public Readtable(Function<TextInput, Term> cgol) {
        this.cgol = cgol;
    }

    /** The value of READTABLE, unless a program is using that variable for something else. */
    public static Readtable current(Lisp lisp) {
        return lisp.symbol("READTABLE").value instanceof Readtable table ? table : (Readtable) lisp.firstReadtable;
    }

    public Readtable standard() {
        return new Readtable(cgol);
    }

    public Readtable copy() {
        Readtable copy = standard();
        copy.entries.putAll(entries);
        copy.translations.putAll(translations);
        return copy;
    }

    public void set(int character, Kind kind, Term function) {
        entries.put(character, new Entry(kind, function, character));
    }

    /** Gives a character the standard syntax of another. */
    public void imitate(int character, int model) {
        entries.put(character, new Entry(null, Atom.NIL, model));
    }

    /** Has a character read as another, where it is part of a name. */
    public void translate(int character, int meant) {
        translations.put(character, meant);
    }

    /**
     * Returns the letter that a character adds to a name. Small letters become capitals, unless SETSYNTAX has
     * translated one to itself.
     */
    String letter(int character) {
        Integer meant = translations.isEmpty() ? null : translations.get(character);
        if (meant != null && meant == character) {
            return Character.toString(character);
        }
        return Lexing.capital(meant == null ? character : meant);
    }

    /** Returns the character whose standard syntax this one has, which is usually itself; {@link #CHANGED} if it has a {@link Kind}. */
    int role(int character) {
        Entry entry = get(character);
        if (entry == null) {
            return character;
        }
        return entry.kind() == null ? entry.model() : CHANGED;
    }

    /** Returns the function of a macro character; null for any other. */
    public @Nullable Term macro(int character) {
        Entry entry = get(character);
        if (entry != null && entry.kind() != null) {
            return entry.kind() == Kind.MACRO || entry.kind() == Kind.SPLICING ? entry.function() : null;
        }
        return (MACROS + SPLICING_MACROS).indexOf(role(character)) >= 0 ? new Standard(role(character)) : null;
    }

    public boolean splices(int character) {
        return kind(character) == Kind.SPLICING || SPLICING_MACROS.indexOf(role(character)) >= 0;
    }

    /** Null if the character has its standard syntax. */
    @Nullable
    Entry get(int character) {
        return entries.isEmpty() ? null : entries.get(character);
    }

    @Nullable
    Kind kind(int character) {
        Entry entry = get(character);
        return entry == null ? null : entry.kind();
    }

    @Override
    public String toString() {
        return "#<READTABLE>";
    }
}
