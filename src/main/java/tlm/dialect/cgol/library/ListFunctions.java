package tlm.dialect.cgol.library;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.cgol.data.Arithmetic;
import tlm.dialect.cgol.data.Flonum;
import tlm.dialect.cgol.data.Forms;
import tlm.dialect.cgol.data.Subr;
import tlm.dialect.cgol.reader.Readtable;
import tlm.dialect.cgol.runtime.Lisp;
import tlm.dialect.cgol.runtime.LispFile;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.CycleDetector;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.vm.functional.Callable;
import tlm.vm.functional.Request;
import tlm.vm.functional.Symbol;

/** Conses, lists, and the tests that apply to any object. */
final class ListFunctions {
    private static final int MAX_DEPTH = 200_000;
    private static final int WORD = 35;
    private static final int LONG_LIST = 256;

    /** The name of what the CAR of an atom gives, where that is allowed. It is equal to nothing else. */
    private static final String CAR_OF_ATOM = "#<CAR OF AN ATOM>";

    private final Lisp lisp;

    ListFunctions(Lisp lisp) {
        this.lisp = lisp;
    }

    void define() {
        defineCells();
        defineTests();
        defineLists();
        defineSearches();
    }

    private void defineCells() {
        lisp.unary("CAR", this::car);
        lisp.symbol("*CAR").function =
                Subr.unary("CAR", term -> term instanceof Symbol ? new Symbol(CAR_OF_ATOM) : car(term));
        lisp.unary("CDR", this::cdr);
        for (int bits = 4; bits < 32; bits++) {
            String path =
                    Integer.toBinaryString(bits).substring(1).replace('0', 'A').replace('1', 'D');
            lisp.unary("C" + path + "R", term -> follow(path, term));
        }
        lisp.binary("CONS", Cons::new);
        lisp.binary("XCONS", (tail, head) -> new Cons(head, tail));
        lisp.unary("NCONS", head -> new Cons(head, Atom.NIL));
        lisp.binary("RPLACA", (cell, head) -> {
            Forms.cell(cell).head = head;
            return cell;
        });
        lisp.binary("RPLACD", (cell, tail) -> {
            Forms.cell(cell).tail = tail;
            return cell;
        });
    }

    private Term car(Term term) {
        if (term instanceof Cons cell) {
            return cell.head;
        }
        return allows("CAR", term) ? new Symbol(CAR_OF_ATOM) : Forms.car(term);
    }

    private Term cdr(Term term) {
        if (term instanceof Cons cell) {
            return cell.tail;
        } else if (Arithmetic.isBig(term)) {
            return words(term);
        } else if (allows("CDR", term)) {
            return term instanceof Symbol symbol ? symbol.meaning.properties : Atom.NIL;
        }
        return Forms.cdr(term);
    }

    /** The variables CAR and CDR say which atoms those functions accept: SYMBOL for symbols, and T for all. */
    private boolean allows(String variable, Term atom) {
        Term setting = atom == Atom.NIL ? null : lisp.symbol(variable).value;
        return setting != null && (Forms.is(setting, "T") || (Forms.is(setting, "SYMBOL") && atom instanceof Symbol));
    }

    /** Returns the 35-bit words of a bignum, the lowest first, which is how MACLISP stored it. */
    private static Term words(Term number) {
        BigInteger value = Numbers.big(number).abs();
        return Forms.list(IntStream.range(0, (value.bitLength() + WORD - 1) / WORD)
                .mapToObj(word -> Int.of(IntStream.range(0, WORD)
                        .mapToLong(bit -> value.testBit(word * WORD + bit) ? 1L << bit : 0)
                        .sum()))
                .toList());
    }

    private Term follow(String path, Term list) {
        Term term = list;
        for (int i = path.length() - 1; i >= 0; i--) {
            term = path.charAt(i) == 'A' ? car(term) : cdr(term);
        }
        return term;
    }

    private void defineTests() {
        lisp.unary("NULL", term -> lisp.truth(term == Atom.NIL));
        lisp.unary("NOT", term -> lisp.truth(term == Atom.NIL));
        lisp.predicate("ATOM", term -> !(term instanceof Cons));
        lisp.predicate("SYMBOLP", term -> term instanceof Symbol || term == Atom.NIL);
        lisp.binary("EQ", (a, b) -> lisp.truth(eq(a, b)));
        lisp.binary("EQUAL", (a, b) -> lisp.truth(equal(a, b)));
        lisp.unary("TYPEP", term -> lisp.symbol(type(term)));
    }

    private static boolean eq(Term a, Term b) {
        return a == b || ((a instanceof Int || a instanceof Symbol) && a.equals(b));
    }

    /** Comparing two huge numbers is slow, and a search may compare millions, so each comparison counts as a step. */
    private boolean equal(Term a, Term b) {
        lisp.evaluator.tick();
        return a instanceof Cons ? lisp.unifier.same(a, b) : a.equals(b);
    }

    private static String type(Term term) {
        if (Numbers.isNumber(term)) {
            return Arithmetic.isBig(term) ? "BIGNUM" : "FIXNUM";
        } else if (term instanceof LispArray || term instanceof LispFile || term instanceof Readtable) {
            return "ARRAY";
        } else if (term instanceof Callable) {
            return "RANDOM";
        }
        if (term instanceof Cons) {
            return "LIST";
        }
        return term instanceof Flonum ? "FLONUM" : "SYMBOL";
    }

    private void defineLists() {
        lisp.define("LIST", 0, Subr.ANY, Forms::list);
        lisp.shadowable("LIST*", 1, Subr.ANY, args -> joined(args, Cons::new));
        lisp.shadowable("DISPLACE", 2, 2, args -> displace(Forms.cell(args[0]), args[1]));
        lisp.shadowable("PAIRP", 1, 1, args -> lisp.truth(args[0] instanceof Cons));
        lisp.shadowable("LISTP", 1, 1, args -> lisp.truth(args[0] instanceof Cons || args[0] == Atom.NIL));
        lisp.unary("LENGTH", list -> Int.of(length(list)));
        lisp.unary("LAST", ListFunctions::last);
        lisp.unary("REVERSE", list -> items(list).stream().reduce(Atom.NIL, (rest, item) -> new Cons(item, rest)));
        lisp.unary("NREVERSE", list -> reverseOnto(list, Atom.NIL));
        lisp.binary("NRECONC", this::reverseOnto);
        lisp.define("APPEND", 0, Subr.ANY, args -> joined(args, this::copiedBefore));
        lisp.define(
                "NCONC",
                0,
                Subr.ANY,
                args -> joined(args, (list, rest) -> {
                    lisp.evaluator.tick();
                    return attached(list, rest);
                }));
        lisp.binary("NTHCDR", ListFunctions::drop);
        lisp.binary("NTH", (count, list) -> Forms.car(drop(count, list)));
        lisp.define("SUBST", 3, 3, args -> copy(args[2], term -> equal(args[1], term) ? args[0] : null, 0));
        lisp.binary(
                "SUBLIS",
                (pairs, tree) -> copy(
                        tree,
                        term -> !(term instanceof Cons) && entry(term, pairs, ListFunctions::eq) instanceof Cons pair
                                ? pair.tail
                                : null,
                        0));
    }

    /** DISPLACE. A cell cannot become an atom, so an atom is wrapped in a PROGN. */
    private Term displace(Cons cell, Term other) {
        Cons source = (Cons) (other instanceof Cons ? other : lisp.form("PROGN", other));
        cell.head = source.head;
        cell.tail = source.tail;
        return cell;
    }

    private Term copiedBefore(Term list, Term rest) {
        List<Term> items = Forms.items(list);
        lisp.evaluator.tick();
        if (items.size() > LONG_LIST) {
            lisp.evaluator.reserve(Lisp.BYTES_OF_ITEM / 2 * items.size());
        }
        return Lists.of(items, rest);
    }

    /** Returns a list's items. A built-in handles them all in one step, so a long list also polls the limits. */
    private List<Term> items(Term list) {
        List<Term> items = Forms.items(list);
        if (items.size() > LONG_LIST) {
            lisp.evaluator.checkLimits();
        }
        return items;
    }

    static Term last(Term list) {
        CycleDetector cycles = new CycleDetector();
        Term last = list;
        for (int count = 1; Forms.cdr(last) instanceof Cons next; count++, last = next) {
            if (cycles.reenters(next, count)) {
                throw Forms.circular(list);
            }
        }
        return last;
    }

    private Term reverseOnto(Term list, Term tail) {
        Term result = tail;
        Term rest = list;
        for (int count = items(list).size(); count > 0; count--) {
            Cons cell = (Cons) rest;
            rest = cell.tail;
            cell.tail = result;
            result = cell;
        }
        return result;
    }

    static Term joined(Term[] lists, BinaryOperator<Term> before) {
        Term result = lists.length == 0 ? Atom.NIL : lists[lists.length - 1];
        for (int i = lists.length - 2; i >= 0; i--) {
            result = before.apply(lists[i], result);
        }
        return result;
    }

    static Term attached(Term list, Term rest) {
        if (last(list) instanceof Cons cell) {
            cell.tail = rest;
            return list;
        }
        return rest;
    }

    private static Term drop(Term count, Term list) {
        Term rest = list;
        for (int i = Arithmetic.count(count, 1 << 28); i > 0 && rest != Atom.NIL; i--) {
            rest = Forms.cdr(rest);
        }
        return rest;
    }

    private interface Replacement {
        @Nullable
        Term of(Term part);
    }

    private Term copy(Term tree, Replacement replacement, int depth) {
        if (depth > MAX_DEPTH || (tree instanceof Cons && Lists.parts(tree).end() instanceof Cons)) {
            throw Forms.circular(tree);
        }
        List<Term> items = new ArrayList<>();
        Term rest = tree;
        Term end = replacement.of(rest);
        for (; end == null && rest instanceof Cons cell; rest = cell.tail, end = replacement.of(rest)) {
            lisp.evaluator.tick();
            items.add(copy(cell.head, replacement, depth + 1));
        }
        return Lists.of(items, end == null ? rest : end);
    }

    private void defineSearches() {
        defineSearches("MEMBER", "ASSOC", "DELETE", this::equal);
        defineSearches("MEMQ", "ASSQ", "DELQ", ListFunctions::eq);
    }

    private void defineSearches(String member, String assoc, String delete, BiPredicate<Term, Term> same) {
        lisp.binary(member, (item, list) -> Forms.find(list, each -> same.test(item, each)));
        lisp.binary(assoc, (key, pairs) -> entry(key, pairs, same));
        lisp.define(
                "S" + assoc,
                3,
                3,
                args -> entry(args[0], args[1], same) instanceof Cons pair
                        ? pair
                        : new Request.Call(lisp.functions.resolve(args[2]), new Term[0], null));
        lisp.define(delete, 2, 3, args -> {
            int left = args.length > 2 ? Arithmetic.count(args[2], Integer.MAX_VALUE) : Integer.MAX_VALUE;
            Cons front = new Cons(Atom.NIL, args[1]);
            Cons before = front;
            for (Term item : items(args[1])) {
                Cons cell = (Cons) before.tail;
                if (left > 0 && same.test(args[0], item)) {
                    left--;
                    before.tail = cell.tail;
                } else {
                    before = cell;
                }
            }
            return front.tail;
        });
    }

    private static Term entry(Term key, Term pairs, BiPredicate<Term, Term> same) {
        return Forms.car(Forms.find(pairs, each -> each instanceof Cons pair && same.test(key, pair.head)));
    }

    /** Counts the items without copying them, which would need memory in proportion to the list. */
    private int length(Term list) {
        CycleDetector cycles = new CycleDetector();
        int count = 0;
        Term rest = list;
        for (; rest instanceof Cons cell && !cycles.reenters(cell, count + 1); rest = cell.tail) {
            count++;
            lisp.evaluator.tick();
        }
        // A dotted or circular list gets the usual error.
        return rest == Atom.NIL ? count : items(list).size();
    }
}
