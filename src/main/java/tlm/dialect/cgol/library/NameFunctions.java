package tlm.dialect.cgol.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import tlm.dialect.cgol.data.Arithmetic;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.data.TextInput;
import tlm.dialect.cgol.reader.LispReader;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/** Symbols as text. A character is a symbol of one letter, or its code. */
final class NameFunctions {
    private final Lisp lisp;
    private String letter = "G";
    private long generated;

    NameFunctions(Lisp lisp) {
        this.lisp = lisp;
    }

    void define() {
        lisp.unary("EXPLODE", term -> characters(lisp.prin1(term), this::character));
        lisp.unary("EXPLODEC", term -> characters(lisp.princ(term), this::character));
        lisp.unary("EXPLODEN", term -> characters(lisp.princ(term), Int::of));
        lisp.unary("FLATSIZE", term -> Int.of(lisp.prin1(term).codePoints().count()));
        lisp.unary("FLATC", term -> Int.of(lisp.princ(term).codePoints().count()));
        lisp.unary("IMPLODE", list -> lisp.intern(text(list)));
        lisp.unary("*STRING", list -> lisp.symbol(text(list)).asString());
        lisp.unary("MAKNAM", list -> new Symbol(text(list)));
        lisp.unary(
                "READLIST", list -> new LispReader(lisp, new TextInput(Source.typed("<readlist>", text(list)))).read());
        lisp.unary("ASCII", code -> character(code(code)));
        lisp.binary("GETCHAR", (symbol, n) -> codeAt(symbol, n) == 0 ? Atom.NIL : character(codeAt(symbol, n)));
        lisp.binary("GETCHARN", (symbol, n) -> Int.of(codeAt(symbol, n)));
        lisp.define("CAT", 0, Subr.ANY, this::concatenated);
        lisp.binary("ALPHALESSP", (a, b) -> lisp.truth(lisp.asSymbol(a).name.compareTo(lisp.asSymbol(b).name) < 0));
        lisp.binary("SAMEPNAMEP", (a, b) -> lisp.truth(lisp.asSymbol(a).name.equals(lisp.asSymbol(b).name)));
        lisp.unary(
                "INTERN",
                term -> term instanceof Symbol it && !it.name.equals("NIL")
                        ? lisp.symbols.computeIfAbsent(it.name, unused -> it.meaning)
                        : lisp.intern(lisp.asSymbol(term).name));
        lisp.unary("REMOB", symbol -> {
            lisp.symbols.remove(lisp.asSymbol(symbol).name, symbol);
            return Atom.NIL;
        });
        lisp.unary("SXHASH", term -> Int.of(lisp.prin1(term).hashCode()));
        lisp.unary("MAKNUM", term -> Int.of(term.hashCode()));
        lisp.binary("COPYSYMBOL", (symbol, whole) -> copy(lisp.asSymbol(symbol), whole != Atom.NIL));
        lisp.define("GENSYM", 0, 1, this::generate);
    }

    /** GENSYM. A symbol gives the letter from now on, and a number gives the count. */
    private Term generate(Term[] args) {
        if (args.length > 0 && Numbers.isNumber(args[0])) {
            generated = Arithmetic.count(args[0], Integer.MAX_VALUE) - 1L;
        } else if (args.length > 0 && args[0] != Atom.NIL) {
            letter = Character.toString(code(args[0]));
        }
        return new Symbol(String.format(Locale.ROOT, "%s%04d", letter, ++generated));
    }

    private Term concatenated(Term[] parts) {
        List<String> texts = new ArrayList<>();
        long length = 0;
        for (Term part : parts) {
            texts.add(lisp.princ(part));
            length += texts.get(texts.size() - 1).length();
            lisp.evaluator.reserve(Character.BYTES * length);
        }
        return lisp.intern(String.join("", texts));
    }

    private static Symbol copy(Symbol original, boolean whole) {
        Symbol copy = new Symbol(original.name);
        if (whole) {
            copy.value = original.value;
            copy.function = original.function;
            copy.properties = Forms.list(Forms.items(original.properties));
        }
        return copy;
    }

    private Term character(int code) {
        return lisp.symbol(Character.toString(code));
    }

    private Term characters(String text, IntFunction<Term> form) {
        lisp.evaluator.reserve(Lisp.BYTES_OF_ITEM * text.length());
        return Forms.list(text.codePoints().mapToObj(form).toList());
    }

    private int codeAt(Term symbol, Term position) {
        int n = Arithmetic.count(position, Integer.MAX_VALUE);
        return n == 0
                ? 0
                : lisp.asSymbol(symbol)
                        .name
                        .codePoints()
                        .skip(n - 1L)
                        .findFirst()
                        .orElse(0);
    }

    static int code(Term character) {
        return character instanceof Symbol symbol && !symbol.name.isEmpty()
                ? symbol.name.codePointAt(0)
                : Arithmetic.count(character, Character.MAX_CODE_POINT);
    }

    private String text(Term list) {
        lisp.evaluator.checkLimits();
        return Forms.items(list).stream()
                .map(each -> Character.toString(code(each)))
                .collect(Collectors.joining());
    }
}
