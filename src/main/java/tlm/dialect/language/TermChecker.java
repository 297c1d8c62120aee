package tlm.dialect.language;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tlm.dialect.language.Typespec.Port;
import tlm.session.Mistake;

/** The Colors model: checks that a term has an index, and paints each of its variables with the index of its place. */
final class TermChecker {
    private final Declarations declarations;
    private final Scope scope;
    private int test;

    TermChecker(Declarations declarations, Scope scope) {
        this.declarations = declarations;
        this.scope = scope;
    }

    /** What follows belongs to the claim or test with this number. */
    void setTest(int number) {
        test = number;
    }

    /** Throws a {@link Mistake} at the first part that does not fit. */
    void check(TermNode term, Index index) {
        Index shape = declarations.shapeOf(index);
        if (shape == null) {
            excuse(term);
        } else if (term instanceof TermNode.Variable variable) {
            paint(variable, index);
        } else if (!admitsOutside(term, shape)) {
            throw new Mistake(IndexMessages.misfit(term, index, shape));
        } else if (term instanceof TermNode.Name name) {
            List<Index> indexes = argumentIndexes(name, (Domain) shape);
            for (int i = 0; i < indexes.size(); i++) {
                check(name.args().get(i), indexes.get(i));
            }
        } else if (term instanceof TermNode.Items list) {
            for (TermNode item : list.items()) {
                check(item, itemIndex(shape));
            }
            if (list.tail() != null) {
                check(list.tail(), index);
            }
        }
    }

    /** The index of the items of a list that has this shape. */
    static Index itemIndex(Index shape) {
        return shape instanceof Index.ListOf list ? list.item() : Domain.TERM;
    }

    /** A namespec tells more than a port, so it is preferred wherever the name fits it. */
    private List<Index> argumentIndexes(TermNode.Name name, Domain domain) {
        List<Index> indexes = domain.argumentsOf(name.functor(), name.args().size());
        if (indexes != null && (!domain.admitsAll(Port.NAME) || admitsEach(name.args(), indexes))) {
            return indexes;
        }
        return Collections.nCopies(name.args().size(), Domain.TERM);
    }

    /** Whether the term has the form of the index, whatever its variables may be. */
    boolean admits(TermNode term, Index index) {
        Index shape = declarations.shapeOf(index);
        if (shape == null || !admitsOutside(term, shape)) {
            return shape == null;
        } else if (term instanceof TermNode.Name name
                && shape instanceof Domain domain
                && !domain.admitsAll(Port.NAME)) {
            return admitsEach(
                    name.args(),
                    requireNonNull(
                            domain.argumentsOf(name.functor(), name.args().size())));
        } else if (term instanceof TermNode.Items list && shape instanceof Index.ListOf listOf) {
            return admitsEach(list.items(), Collections.nCopies(list.items().size(), listOf.item()))
                    && (list.tail() == null || admits(list.tail(), index));
        }
        return true;
    }

    private boolean admitsEach(List<TermNode> terms, List<Index> indexes) {
        for (int i = 0; i < terms.size(); i++) {
            if (!admits(terms.get(i), indexes.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean admitsOutside(TermNode term, Index shape) {
        if (term instanceof TermNode.Name name) {
            return shape instanceof Domain domain
                    && (domain.admitsAll(Port.NAME)
                            || domain.argumentsOf(name.functor(), name.args().size()) != null);
        } else if (term instanceof TermNode.Literal literal) {
            return shape instanceof Domain domain && domain.admitsLiteral(literal.value());
        } else if (term instanceof TermNode.Items) {
            return !(shape instanceof Domain domain) || domain.admitsAll(Port.TERM);
        }
        return true;
    }

    private void paint(TermNode.Variable variable, Index index) {
        Scope.Entry entry = scope.entry(variable);
        Index old = entry.index;
        if (old == null) {
            entry.index = index;
            entry.indexPlace = variable.place();
            entry.indexTest = test;
        } else if (!entry.excused && !index.isSame(old) && isSound(index) && isSound(old)) {
            throw new Mistake(IndexMessages.conflict(variable, index, old, entry.indexPlace, entry.indexTest != test));
        }
    }

    /** False if the index names a logo that has an error of its own. */
    private boolean isSound(Index index) {
        List<Index.Logo> logos = new ArrayList<>();
        index.forEachLogo(logos::add);
        return logos.stream().allMatch(logo -> declarations.shapeOf(logo) != null);
    }

    /** Keeps the term's variables out of any further message. */
    void excuse(TermNode term) {
        term.forEachVariable(node -> {
            if (node instanceof TermNode.Variable variable) {
                scope.entry(variable).excused = true;
            }
        });
    }
}
