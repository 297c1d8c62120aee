package tlm.dialect.simple.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.term.Atom;
import tlm.vm.program.Procedure;

/**
 * A name and its clauses. In micro-PROLOG they form one sequence, whatever their numbers of arguments, but the VM indexes a
 * procedure of one arity. So the entries are a doubly linked list, in which adding at an end and removing take constant time,
 * and each arity that is defined or called has a procedure with the entries that fit it, in the same order.
 */
public final class Relation {
    /** As an arity, stands for the heads that end in a bar, such as {@code (rel|X)}. */
    static final int OPEN = -1;

    public final Atom name;

    /** The built-in relation of the same name, which it hides while it has entries; null if there is none. */
    public final @Nullable Builtin builtin;

    final Map<Integer, Procedure> procedures = new HashMap<>(2);

    /** Null while it has no entries. */
    @Nullable
    ClauseModule owner;

    /** The {@code dict} fact that names it; null if there is none. */
    @Nullable
    Entry declaration;

    /** The number of {@code data-rel} facts that name it, and so allow it to have no entries. */
    int dataDeclarations;

    /** True if some entry was compiled with the built-in relation in place of this one. */
    boolean isInlined;

    @Nullable
    Entry first;

    private @Nullable Entry last;
    private int size;

    /** The number of entries of each arity. */
    private final Map<Integer, Integer> arities = new HashMap<>(2);

    Relation(Atom name) {
        this.name = name;
        builtin = Builtin.named(name.name());
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** True if the program has said that it may be empty. */
    public boolean isData() {
        return dataDeclarations > 0;
    }

    /** True if a {@code dict} fact names it. */
    public boolean isInDictionary() {
        return declaration != null;
    }

    /** The notation of its first entry; that of clauses if it has none. */
    public Notation notation() {
        return first == null ? Notation.CLAUSE : first.sentence().notation;
    }

    /** The built-in relation that a call of it means; null if there is none, or if the program has taken the name. */
    public @Nullable Builtin activeBuiltin() {
        return isEmpty() && !isData() ? builtin : null;
    }

    public boolean takes(int arity) {
        return arities.containsKey(arity) || hasOpenHeads();
    }

    boolean hasOpenHeads() {
        return arities.containsKey(OPEN);
    }

    /** The number of arguments of all its entries; empty if they differ, or if there are none. */
    OptionalInt onlyArity() {
        return arities.size() == 1 && !hasOpenHeads()
                ? OptionalInt.of(arities.keySet().iterator().next())
                : OptionalInt.empty();
    }

    /** A copy of its entries, in order. */
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(size);
        for (Entry entry = first; entry != null; entry = entry.next) {
            entries.add(entry);
        }
        return entries;
    }

    /** The entry at a position counted from 0, found from the nearer end; null if there is none. */
    public @Nullable Entry at(long position) {
        if (position < 0 || position >= size) {
            return null;
        }
        boolean isForward = position <= size / 2;
        Entry entry = requireNonNull(isForward ? first : last);
        for (long steps = isForward ? position : size - 1 - position; steps > 0; steps--) {
            entry = requireNonNull(isForward ? entry.next : entry.previous);
        }
        return entry;
    }

    /** The position that a linked entry has among those that fit an arity. */
    int positionIn(Procedure procedure, Entry entry) {
        if (entry == last) {
            return procedure.clauseCount();
        }
        int position = 0;
        for (Entry before = entry.previous; before != null; before = before.previous) {
            position += before.fits(procedure.arity()) ? 1 : 0;
        }
        return position;
    }

    /** Links an entry at a position counted from 0, or last if the position is past the end. */
    void link(Entry entry, int position) {
        Entry after = at(position);
        join(after == null ? last : after.previous, entry);
        join(entry, after);
        count(entry, 1);
    }

    void unlink(Entry entry) {
        join(entry.previous, entry.next);
        entry.previous = null;
        entry.isErased = true;
        count(entry, -1);
    }

    private void join(@Nullable Entry before, @Nullable Entry after) {
        if (before == null) {
            first = after;
        } else {
            before.next = after;
        }
        if (after == null) {
            last = before;
        } else {
            after.previous = before;
        }
    }

    private void count(Entry entry, int change) {
        arities.merge(entry.arity(), change, (a, b) -> a + b == 0 ? null : a + b);
        size += change;
    }
}
