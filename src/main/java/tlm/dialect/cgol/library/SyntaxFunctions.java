package tlm.dialect.cgol.library;

import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.LispError;
import tlm.dialect.cgol.reader.Readtable;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.term.Atom;
import tlm.term.Int;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** SETSYNTAX and the readtables. */
final class SyntaxFunctions {
    /** The bits of MACLISP's numeric syntax codes for a space, and for a character that is a symbol by itself. */
    private static final long SPACE_BIT = 1L << 15;

    private static final long SINGLE_BIT = 1L << 16;

    /** The characters that are neither letters nor spaces to the reader. */
    private static final String OWN_SYNTAX = "()';|\"/.`,";

    private SyntaxFunctions() {}

    static void define(Lisp lisp) {
        lisp.shadowable("SETSYNTAX", 3, 3, args -> set(lisp, args[0], args[1], args[2]));
        lisp.shadowable("MAKREADTABLE", 1, 1, args -> newReadtable(lisp, Atom.NIL, args[0]));
    }

    /** Copies the current table, or the one given, or for T the standard one. */
    static Term newReadtable(Lisp lisp, Term name, Term model) {
        Readtable source = model instanceof Readtable given ? given : Readtable.current(lisp);
        Readtable table = Forms.is(model, "T") ? source.standard() : source.copy();
        if (name != Atom.NIL) {
            lisp.properties.put(name, table, lisp.symbol("ARRAY"));
        }
        return table;
    }

    /**
     * Implements SETSYNTAX. The syntax is a word, a numeric code, or a character whose syntax is to be imitated; NIL
     * changes nothing. The last argument is a macro's function, or else what the character is to be read as.
     */
    static Term set(Lisp lisp, Term character, Term syntax, Term last) {
        Readtable table = Readtable.current(lisp);
        int code = NameFunctions.code(character);
        boolean isMacro = Forms.is(syntax, "MACRO") || Forms.is(syntax, "SPLICING");
        if (last instanceof Readtable.Standard macro) {
            table.imitate(code, /* model= */ macro.character);
        } else if (syntax instanceof Symbol model && model.name.length() == 1 && OWN_SYNTAX.contains(model.name)) {
            table.imitate(code, model.name.charAt(0));
        } else if (syntax != Atom.NIL) {
            table.set(
                    code,
                    syntax instanceof Int bits ? ofCode(bits.value) : ofName(lisp.asSymbol(syntax).name, last),
                    isMacro ? last : Atom.NIL);
        }
        if (!isMacro && last != Atom.NIL) {
            table.translate(code, NameFunctions.code(last));
        }
        return lisp.truth(true);
    }

    /** Returns NIL, or a list of a macro character's function and NIL or SPLICING. */
    static Term macroOf(Lisp lisp, Term character) {
        Readtable table = Readtable.current(lisp);
        int code = NameFunctions.code(character);
        Term function = table.macro(code);
        return function == null
                ? Atom.NIL
                : Forms.list(function, table.splices(code) ? lisp.symbol("SPLICING") : Atom.NIL);
    }

    private static Readtable.Kind ofCode(long code) {
        if ((code & SINGLE_BIT) != 0) {
            return Readtable.Kind.SINGLE;
        }
        return (code & SPACE_BIT) != 0 ? Readtable.Kind.SPACE : Readtable.Kind.LETTER;
    }

    private static Readtable.Kind ofName(String name, Term function) {
        return switch (name) {
            case "MACRO" -> function == Atom.NIL ? Readtable.Kind.LETTER : Readtable.Kind.MACRO;
            case "SPLICING" -> function == Atom.NIL ? Readtable.Kind.LETTER : Readtable.Kind.SPLICING;
            case "SINGLE" -> Readtable.Kind.SINGLE;
            case " ", "\t", "\n", "\r" -> Readtable.Kind.SPACE;
            default -> {
                if (name.length() != 1) {
                    throw LispError.isNot(new Symbol(name), "a syntax: MACRO, SPLICING, SINGLE or a character");
                }
                yield Readtable.Kind.LETTER;
            }
        };
    }
}
