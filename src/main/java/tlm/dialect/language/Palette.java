package tlm.dialect.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.CycleDetector;
import tlm.term.Struct;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Kind;

/** Terms carry no paint at run time. This works out the index of each part of one again, for {@code $expand}. */
final class Palette {
    private record Part(Term term, Index index, int depth) {}

    private final Declarations declarations;
    private final Runnable limits;

    Palette(Declarations declarations, Runnable limits) {
        this.declarations = declarations;
        this.limits = limits;
    }

    Index ofItems(Index list) {
        return TermChecker.itemIndex(shape(list));
    }

    /** As the checker decided: the namespec's indexes if the name fits them, and otherwise {@code {$term}}. */
    List<Index> ofArguments(Struct name, Index index) {
        if (shape(index) instanceof Domain domain) {
            List<Index> indexes = domain.argumentsOf(name.functor.name(), name.arity());
            if (indexes != null && (!domain.admitsAll(Typespec.Port.NAME) || fits(name, indexes))) {
                return indexes;
            }
        }
        return Collections.nCopies(name.arity(), Domain.TERM);
    }

    private boolean fits(Struct name, List<Index> indexes) {
        Deque<Part> parts = new ArrayDeque<>();
        CycleDetector cycles = new CycleDetector();
        push(name, indexes, 1, parts);
        while (!parts.isEmpty()) {
            limits.run();
            Part part = parts.pop();
            if ((part.term().isCompound() && cycles.reenters(part.term(), part.depth())) || !fitsOutside(part, parts)) {
                return false;
            }
        }
        return true;
    }

    /** Adds the parts that still need looking at. */
    private boolean fitsOutside(Part part, Deque<Part> parts) {
        Term term = part.term();
        Index shape = shape(part.index());
        if (term instanceof Var) {
            return true;
        } else if (shape instanceof Index.ListOf list) {
            if (term instanceof Cons cell) {
                parts.push(new Part(cell.tail.deref(), shape, part.depth() + 1));
                parts.push(new Part(cell.head.deref(), list.item(), part.depth() + 1));
            }
            return term instanceof Cons || term == Atom.NIL;
        }
        Domain domain = (Domain) shape;
        if (!Kind.NAME.includes(term)) {
            boolean isList = term instanceof Cons || term == Atom.NIL;
            return isList ? domain.admitsAll(Typespec.Port.TERM) : domain.admitsLiteral(term);
        } else if (domain.admitsAll(Typespec.Port.NAME)) {
            return true;
        } else if (term instanceof Struct name) {
            List<Index> indexes = domain.argumentsOf(name.functor.name(), name.arity());
            if (indexes != null) {
                push(name, indexes, part.depth() + 1, parts);
            }
            return indexes != null;
        }
        return domain.argumentsOf(((Atom) term).name(), 0) != null;
    }

    private static void push(Struct name, List<Index> indexes, int depth, Deque<Part> parts) {
        for (int i = 0; i < name.arity(); i++) {
            parts.push(new Part(name.arg(i).deref(), indexes.get(i), depth));
        }
    }

    private Index shape(Index index) {
        return requireNonNull(declarations.shapeOf(index));
    }
}
