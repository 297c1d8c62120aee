package tlm.dialect.simple.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.KernelError;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;

/** Converts between items, which are text that has been read, and the terms of a running program. */
public final class Terms {
    private final Machine machine;
    private final Map<Var, String> names = new HashMap<>();
    private final Map<String, Term> variables = new HashMap<>();

    /** The conversions of one instance share their variables, in both directions. */
    public Terms(Machine machine) {
        this.machine = machine;
    }

    public Term term(Item item, ClauseModule module) {
        if (item instanceof Item.Group group) {
            List<Term> items = new ArrayList<>(group.items().size());
            for (Item inner : group.items()) {
                items.add(term(inner, module));
            }
            return Lists.of(items, group.tail() == null ? Atom.NIL : term(group.tail(), module));
        } else if (item instanceof Item.Variable variable) {
            return variables.computeIfAbsent(variable.name(), unused -> machine.newVar());
        }
        return item instanceof Item.Word word ? module.atom(word) : ((Item.Numeral) item).value();
    }

    /** The term as it would be written in a notation, at the place of the condition that has made it. */
    public Item item(Term term, Notation notation, Place place) {
        return item(term.deref(), notation, place, 0);
    }

    private Item item(Term term, Notation notation, Place place, int depth) {
        if (term instanceof Cons || term == Atom.NIL) {
            return group(Lists.parts(term), notation, place, depth + 1);
        } else if (term instanceof Atom atom) {
            // Only sentences are listed as they were typed, so only they need to record their quotes.
            boolean quoted = notation == Notation.SENTENCE
                    && !notation.spelling(atom.name()).equals(atom.name());
            return new Item.Word(place, atom.name(), quoted, atom);
        } else if (term instanceof Var variable) {
            String name = names.computeIfAbsent(variable, unused -> Item.Variable.nameAfter(names.size()));
            variables.put(name, variable);
            return new Item.Variable(place, name);
        }
        return new Item.Numeral(place, term);
    }

    private Item group(Lists.Parts parts, Notation notation, Place place, int depth) {
        machine.checkLimits();
        if (parts.end() instanceof Cons || depth > Source.MAX_NESTING + 2) {
            throw new KernelError(
                    KernelError.Code.CANNOT_ADD,
                    place,
                    "I cannot keep a list that has itself inside it, or whose brackets are nested more than 10,000 deep.");
        }
        List<Item> items = new ArrayList<>(parts.items().size());
        for (Term inner : parts.items()) {
            items.add(item(inner, notation, place, depth));
        }
        return new Item.Group(place, items, parts.isProper() ? null : item(parts.end(), notation, place, depth));
    }

    /** Like {@link #item} in the notation of clauses, for a term without variables that has been an item before. */
    static Item groundItem(Term term, Place place) {
        if (term instanceof Cons || term == Atom.NIL) {
            Lists.Parts parts = Lists.parts(term);
            List<Item> items = new ArrayList<>(parts.items().size());
            for (Term inner : parts.items()) {
                items.add(groundItem(inner, place));
            }
            return new Item.Group(place, items, parts.isProper() ? null : groundItem(parts.end(), place));
        }
        return term instanceof Atom atom
                ? new Item.Word(place, atom.name(), false, atom)
                : new Item.Numeral(place, term);
    }

    /** Returns the term if it is a constant other than the empty list, and otherwise null. */
    public static @Nullable Atom constant(Term term) {
        return term.deref() instanceof Atom atom && atom != Atom.NIL ? atom : null;
    }
}
