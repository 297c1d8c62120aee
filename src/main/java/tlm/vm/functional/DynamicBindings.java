package tlm.vm.functional;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tlm.term.Term;

/**
 * The binding stack of shallow binding. A {@link Symbol} holds its current value, so reading it is one load, and this
 * stack holds the values that bindings hide.
 */
final class DynamicBindings {
    private static final int INITIAL_SIZE = 256;

    int size;

    /** Holds two entries for each binding: the symbol, then its old value, which is null if it was unbound. */
    private @Nullable Term[] saved = new Term[INITIAL_SIZE];

    /** Returns the old value. */
    @Nullable
    Term bind(Symbol symbol, @Nullable Term value) {
        if (size == saved.length) {
            saved = Arrays.copyOf(saved, size + size / 2 + size / 2 % 2);
        }
        Term old = symbol.value;
        saved[size] = symbol;
        saved[size + 1] = old;
        size += 2;
        symbol.value = value;
        return old;
    }

    /** Forgets the latest bindings, whose symbols have their old values already. */
    void drop(int count) {
        size -= 2 * count;
    }

    void undoTo(int mark) {
        for (; size > mark; size -= 2) {
            ((Symbol) requireNonNull(saved[size - 2])).value = saved[size - 1];
        }
    }

    /** The value that a variable had when the stack was of this size; null if it was unbound. */
    @Nullable
    Term valueAt(int mark, Symbol symbol) {
        for (int i = mark; i < size; i += 2) {
            if (saved[i] == symbol) {
                return saved[i + 1];
            }
        }
        return symbol.value;
    }

    /** Returns the symbol of the binding just under a size of the stack; null if there is none. */
    @Nullable
    Term symbolUnder(int mark) {
        return mark == 0 || mark > size ? null : saved[mark - 2];
    }

    /** Runs an action with each variable as it was when the stack had some size. What the action assigns is kept there. */
    <T> T as(int mark, Supplier<T> action) {
        int top = size;
        IdentityHashMap<Symbol, Integer> hidden = new IdentityHashMap<>();
        for (int i = mark; i < top; i += 2) {
            hidden.putIfAbsent((Symbol) requireNonNull(saved[i]), i + 1);
        }
        hidden.forEach((symbol, slot) -> bind(symbol, saved[slot]));
        int inner = size;
        try {
            return action.get();
        } finally {
            undoTo(inner);
            hidden.forEach((symbol, slot) -> saved[slot] = symbol.value);
            undoTo(top);
        }
    }

    void undo(int count) {
        undoTo(size - 2 * count);
    }

    /** Releases the old values and the space, if nothing is bound. */
    void shrink() {
        if (size == 0) {
            saved = new Term[INITIAL_SIZE];
        }
    }

    /** Returns the symbols of the latest so many bindings, each once. */
    List<Symbol> latest(int most) {
        return IntStream.rangeClosed(1, Math.min(most, size / 2))
                .mapToObj(i -> (Symbol) requireNonNull(saved[size - 2 * i]))
                .distinct()
                .toList();
    }
}
