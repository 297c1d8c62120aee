package tlm.dialect.cgol.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import tlm.dos.CodePage437;
import tlm.dos.Typography;
import tlm.source.Lexing;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.vm.functional.Symbol;

/**
 * Writes S-expressions of any depth. Where a list runs into itself, or the text grows too long, it writes three dots.
 */
public final class LispPrinter {
    private static final int MAX_LENGTH = 1 << 25;
    private static final int MAX_EXCERPT = 60;

    /** How names are written. */
    public enum Style {
        PRINC,
        PRIN1,
        /** Like PRIN1, but a string keeps its quotes, and a name that no text file could carry is written as the form that makes it. */
        EXACT
    }

    /** A list that is being written: its next cell, and the cells written so far. */
    private static final class Open {
        Term rest;
        final Term first;
        int count;

        Open(Term first) {
            this.first = first;
            rest = first;
        }
    }

    private final StringBuilder out = new StringBuilder();
    private final Deque<Open> lists = new ArrayDeque<>();

    /** The cells from the top down to the one being written. */
    private final Set<Term> path = new HashSet<>();

    private final Style style;
    private final int base;

    private long maxDepth = Long.MAX_VALUE;
    private long maxItems = Long.MAX_VALUE;

    public LispPrinter(Style style, int base) {
        this.style = style;
        this.base = base;
    }

    /** Writes a sharp sign for each list below some depth, and three dots after so many items of a list. */
    public LispPrinter within(long depth, long items) {
        maxDepth = depth;
        maxItems = items;
        return this;
    }

    public String print(Term term, Runnable limits) {
        return write(term, MAX_LENGTH, limits);
    }

    public static String print(Term term, Style style, int base, Runnable limits) {
        return new LispPrinter(style, base).print(term, limits);
    }

    /** Returns the beginning of a term's text, for a message. */
    public static String excerpt(Term term) {
        return new LispPrinter(Style.PRIN1, 10).write(term, MAX_EXCERPT, () -> {});
    }

    private String write(Term term, int longest, Runnable limits) {
        begin(term);
        for (int steps = 1; !lists.isEmpty() && out.length() <= longest; steps++) {
            if (steps % 1024 == 0) {
                limits.run();
            }
            advance(lists.element());
        }
        return out.length() > longest ? out.substring(0, longest) + "..." : out.toString();
    }

    private void begin(Term start) {
        Term term = start;
        for (int quotes = 0; isQuotation(term) && !path.contains(term) && quotes < MAX_EXCERPT; quotes++) {
            out.append('\'');
            term = Forms.car(Forms.cdr(term));
        }
        if (term instanceof Cons && lists.size() >= maxDepth) {
            out.append('#');
        } else if (term instanceof Cons && !path.contains(term)) {
            out.append('(');
            lists.push(new Open(term));
        } else {
            out.append(term instanceof Cons ? "..." : atom(term));
        }
    }

    private static boolean isQuotation(Term term) {
        return Forms.head(term).equals("QUOTE") && Forms.cdr(term) instanceof Cons cell && cell.tail == Atom.NIL;
    }

    private void advance(Open list) {
        if (list.rest instanceof Cons cell && list.count < maxItems && path.add(cell)) {
            out.append(list.count++ == 0 ? "" : " ");
            list.rest = cell.tail;
            begin(cell.head);
            return;
        }
        if (list.rest instanceof Cons) {
            out.append(list.count == 0 ? "..." : " ...");
        } else if (list.rest != Atom.NIL) {
            out.append(" . ").append(atom(list.rest));
        }
        out.append(')');
        for (Term cell = lists.pop().first; list.count-- > 0; cell = Forms.cdr(cell)) {
            path.remove(cell);
        }
    }

    private String atom(Term term) {
        if (term instanceof Symbol symbol) {
            return switch (style) {
                case PRINC -> symbol.name;
                case PRIN1 -> slashified(symbol.name);
                case EXACT -> exact(symbol);
            };
        } else if (Numbers.isNumber(term) && base != 10) {
            return Numbers.big(term).toString(base).toUpperCase(Locale.ROOT);
        }
        return term == Atom.NIL ? "NIL" : String.valueOf(term);
    }

    /** False if a name would be changed on its way through the console, a file or the reader. */
    public static boolean isWritable(String name) {
        return name.codePoints()
                        .noneMatch(c -> (c < ' ' && c != '\t')
                                || c == '↑'
                                || c == '\uFEFF'
                                || Character.getType(c) == Character.SURROGATE)
                && CodePage437.harmless(name).equals(name)
                && Lexing.word(Typography.forLexing(name, "(?!)")).equals(name);
    }

    private static String exact(Symbol symbol) {
        if (!isWritable(symbol.name)) {
            String codes = symbol.name.codePoints().mapToObj(c -> c + ".").collect(Collectors.joining(" "));
            return "#.(" + (symbol.isString() ? "*STRING" : "IMPLODE") + " '(" + codes + "))";
        }
        return symbol.isString()
                ? '"' + symbol.name.replace("/", "//").replace("\"", "/\"") + '"'
                : slashified(symbol.name);
    }

    /** MACLISP's own names that begin with a slash are written with another, as the manual has them. */
    private static String slashified(String name) {
        if (name.equals("/") || name.equals("/$")) {
            return "/" + name;
        }
        boolean isPlain = !name.isEmpty()
                && !name.startsWith("$")
                && !name.startsWith("`")
                && !(name.startsWith("#") && name.length() > 1 && "+-\\O".indexOf(name.charAt(1)) >= 0)
                && !Numerals.isNumeral(name)
                && name.codePoints()
                        .allMatch(c -> Character.toUpperCase(c) == c
                                && !Lexing.isSpace(c)
                                && c >= ' '
                                && "()';|\"/.".indexOf(c) < 0);
        return isPlain ? name : "|" + name.replace("/", "//").replace("|", "/|") + "|";
    }
}
