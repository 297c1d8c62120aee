package tlm.vm;

import java.util.Arrays;
import tlm.term.Atom;
import tlm.term.Term;
import tlm.term.Var;

/** The registers of the running clause, and the meaning of {@link Operand}s over them. */
final class Registers {
    static final Term[] NONE = {};

    private final Store store;
    private final Unifier unifier;

    Code code;
    Term[] values = new Term[32];
    /** A call gathers its arguments here and then swaps the two banks, so no argument overwrites another. */
    private Term[] outgoing = new Term[32];

    Registers(Store store, Unifier unifier, Code code) {
        this.store = store;
        this.unifier = unifier;
        this.code = code;
    }

    void enter(Code next) {
        code = next;
        reserve(next.registers);
    }

    void reserve(int count) {
        if (count > values.length) {
            values = Arrays.copyOf(values, count);
            outgoing = new Term[count];
        }
    }

    /** The operand's term; a first or void use makes a new variable. */
    Term get(int operand) {
        int mode = Operand.mode(operand);
        if (mode == Operand.VALUE) {
            return values[Operand.index(operand)];
        } else if (mode == Operand.CONSTANT) {
            return code.constants[Operand.index(operand)];
        }
        Var variable = store.newVar();
        if (mode == Operand.FIRST) {
            values[Operand.index(operand)] = variable;
        }
        return variable;
    }

    /** Unifies the operand with a term; a first or void use makes no variable. */
    boolean match(int operand, Term term) {
        int mode = Operand.mode(operand);
        if (mode == Operand.FIRST) {
            values[Operand.index(operand)] = term;
            return true;
        }
        return mode == Operand.VOID || unifier.unify(get(operand), term);
    }

    /** The terms of the counted operands at an address. */
    Term[] getAll(int[] words, int address) {
        Term[] terms = new Term[words[address]];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = get(words[address + 1 + i]);
        }
        return terms;
    }

    /** Gathers the counted operands at an address for {@link #passArguments}; returns the address after them. */
    int gatherArguments(int[] words, int address) {
        int count = words[address];
        reserve(count);
        for (int i = 0; i < count; i++) {
            outgoing[i] = get(words[address + 1 + i]);
        }
        return address + 1 + count;
    }

    void passArguments() {
        Term[] arguments = outgoing;
        outgoing = values;
        values = arguments;
    }

    Term[] copyArguments(int arity) {
        Term[] copy = new Term[arity];
        System.arraycopy(values, 0, copy, 0, arity);
        return copy;
    }

    void setArguments(Term[] arguments) {
        reserve(arguments.length);
        System.arraycopy(arguments, 0, values, 0, arguments.length);
    }

    /** The contents of the counted registers at an address. */
    Term[] save(int[] words, int address) {
        int count = words[address];
        Term[] saved = count == 0 ? NONE : new Term[count];
        for (int i = 0; i < count; i++) {
            saved[i] = values[words[address + 1 + i]];
        }
        return saved;
    }

    /** Goes back into code with what {@link #save} gave at that address; returns the address after the list. */
    int resume(Code resumed, int address, Term[] saved) {
        code = resumed;
        for (int i = 0; i < saved.length; i++) {
            values[resumed.words[address + 1 + i]] = saved[i];
        }
        return address + 1 + saved.length;
    }

    /** Lets go of what earlier clauses left behind, which could keep a large dead term alive. */
    void clearAbove(int arity) {
        Arrays.fill(values, arity, values.length, Atom.NIL);
        Arrays.fill(outgoing, Atom.NIL);
    }
}
