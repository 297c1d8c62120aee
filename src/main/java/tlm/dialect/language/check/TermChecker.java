package tlm.dialect.language.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import tlm.dialect.language.syntax.Domain;
import tlm.dialect.language.syntax.Index;
import tlm.dialect.language.syntax.TermNode;
import tlm.dialect.language.syntax.Typespec.Port;
import tlm.source.DiagnosticException;

/**
 * The type checker, which the manual calls the Colors model. It checks a term against an index from the top down, and
 * gives ("paints") each variable the index of its place. A variable has one index throughout its rule: in {@code @p(X),
 * @q(X)}, both topics must declare the same one.
 *
 * <p>A port admits terms with any arguments, so the check cannot vouch for a variable inside such a term. It notes
 * those as {@link Scope.Exposed}, to be checked at run time.
 */
public final class TermChecker {
    /** What a test does with a term. */
    public enum Use {
        MATCHED,
        SHOWN,
        /** The term is the item of a {@code $make}: it is only read, but its copies may be matched. */
        COLLECTED
    }

    /** A variable that is only read, inside a term that a port admits. The index is that of its place. */
    private record Deferred(TermNode.Variable variable, Index index, Use use) {}

    /** A term whose index is not known well enough to check it yet. */
    private record Postponed(TermNode term, Index index, Use use, boolean isInsidePort, int test) {}

    final IndexUnifier unifier;
    private final List<Postponed> postponed = new ArrayList<>(0);
    private final List<Deferred> deferred = new ArrayList<>(0);
    private final Declarations declarations;
    private final Scope scope;
    private int test;

    public TermChecker(Declarations declarations, Scope scope) {
        this.declarations = declarations;
        this.scope = scope;
        unifier = new IndexUnifier(declarations);
    }

    /** Says that the following terms belong to the next claim or test. */
    void nextTest() {
        test++;
    }

    /** Throws a {@link DiagnosticException} at the first part that does not fit. */
    public void check(TermNode term, Index index, Use use) {
        check(term, index, use, false);
    }

    private void check(TermNode term, Index index, Use use, boolean isInsidePort) {
        if (mustWait(term, index)) {
            postponed.add(new Postponed(term, index, use, isInsidePort, test));
        } else {
            checkNow(term, index.resolved(), use, isInsidePort);
        }
    }

    /**
     * True if a term cannot be checked yet. Where an index has both a namespec and a port, the indexes of the
     * namespec's arguments decide which of the two admits a name, so those indexes must be known first.
     */
    private boolean mustWait(TermNode term, Index index) {
        if (unifier.isUnused() || term instanceof TermNode.Variable || term instanceof TermNode.Dummyvar) {
            return false;
        }
        Index shape = declarations.shapeOf(index);
        List<Index> parts = new ArrayList<>();
        if (term instanceof TermNode.Name && shape instanceof Domain domain && domain.admitsAll(Port.NAME)) {
            domain.forEachPart(parts::add);
        }
        return shape instanceof Index.Unknown || parts.stream().anyMatch(Index.Unknown.class::isInstance);
    }

    /** Checks the postponed terms whose indexes have been found since. Each error goes to the consumer. */
    void resume(Consumer<DiagnosticException> errors) {
        for (boolean goesOn = !postponed.isEmpty(); goesOn; ) {
            Map<Boolean, List<Postponed>> byWaiting =
                    postponed.stream().collect(Collectors.partitioningBy(each -> mustWait(each.term, each.index)));
            List<Postponed> ready = byWaiting.getOrDefault(false, List.of());
            postponed.clear();
            postponed.addAll(byWaiting.getOrDefault(true, List.of()));
            ready.forEach(each -> checkLate(each, errors));
            goesOn = !ready.isEmpty();
        }
    }

    /** Checks all the postponed terms. An index that only constants stand for is {@code {$term}}. */
    void resumeAll(Consumer<DiagnosticException> errors) {
        for (resume(errors); !postponed.isEmpty(); resume(errors)) {
            Postponed next = postponed.stream()
                    .filter(each -> hasPaintedVariable(each.term))
                    .findFirst()
                    .orElse(postponed.get(0));
            if (!(next.index.resolved() instanceof Index.Unknown unknown)) {
                settleBesidePort(next, errors);
            } else if (hasPaintedVariable(next.term) && isOnlyForLists(unknown)) {
                unifier.makeList(unknown);
            } else {
                unknown.value = Domain.TERM;
            }
        }
    }

    private void settleBesidePort(Postponed name, Consumer<DiagnosticException> errors) {
        postponed.removeIf(each -> each.term == name.term);
        checkLate(name, errors);
    }

    private boolean isOnlyForLists(Index.Unknown unknown) {
        return postponed.stream()
                .allMatch(each -> each.index.resolved() != unknown || each.term instanceof TermNode.Items);
    }

    /** True if a variable in the term has an index that would conflict with {@code {$term}}. */
    private boolean hasPaintedVariable(TermNode term) {
        List<TermNode> variables = new ArrayList<>();
        term.forEachVariable(variables::add);
        return variables.stream()
                .map(scope::indexOf)
                .anyMatch(index -> index != null
                        && !(declarations.shapeOf(index) instanceof Index.Unknown)
                        && !index.isSame(Domain.TERM));
    }

    private void checkLate(Postponed late, Consumer<DiagnosticException> errors) {
        int present = test;
        test = late.test;
        try {
            checkNow(late.term, late.index.resolved(), late.use, late.isInsidePort);
        } catch (DiagnosticException error) {
            errors.accept(error);
            excuse(late.term);
        }
        test = present;
    }

    private void checkNow(TermNode term, Index index, Use use, boolean isInsidePort) {
        Index shape = declarations.shapeOf(index);
        if (shape == null) {
            excuse(term);
        } else if (term instanceof TermNode.Variable || term instanceof TermNode.Dummyvar) {
            checkVariable(term, index, use, isInsidePort);
        } else if (!admitsTopLevel(term, shape)) {
            throw IndexMessages.misfit(term, index, shape, declarations.speller);
        } else if (term instanceof TermNode.Name name && shape instanceof Domain domain) {
            List<Index> indexes = argumentIndexes(name, domain);
            for (int i = 0; i < indexes.size(); i++) {
                check(name.args().get(i), indexes.get(i), use, isInsidePort || domain.admitsAll(Port.NAME));
            }
        } else if (term instanceof TermNode.Items list) {
            boolean partsAreInsidePort = isInsidePort || shape instanceof Domain;
            for (TermNode item : list.items()) {
                check(item, itemIndex(shape), use, partsAreInsidePort);
            }
            if (list.tail() != null) {
                check(list.tail(), index, use, partsAreInsidePort);
            }
        }
    }

    private void checkVariable(TermNode term, Index index, Use use, boolean isInsidePort) {
        if (term instanceof TermNode.Variable variable) {
            if (isInsidePort && use != Use.MATCHED) {
                deferred.add(new Deferred(variable, index, use));
                return;
            }
            paint(variable, index);
        }
        if (isInsidePort && use != Use.SHOWN) {
            scope.expose(term, index);
        }
    }

    /** Gives an index to each deferred variable that has none yet: the index of the place where it stands. */
    void paintDeferred() {
        for (Deferred each : deferred) {
            if (scope.indexOf(each.variable) == null) {
                paint(each.variable, each.index);
            }
            if (each.use == Use.COLLECTED) {
                scope.expose(each.variable, each.index);
            }
        }
        deferred.clear();
    }

    /** The index of the items of a list that has this shape. */
    public static Index itemIndex(Index shape) {
        return shape instanceof Index.ListOf list ? list.item() : Domain.TERM;
    }

    /**
     * The indexes of a name's arguments. A namespec tells more than a port, so it is preferred wherever the name fits
     * it.
     */
    private List<Index> argumentIndexes(TermNode.Name name, Domain domain) {
        List<Index> indexes = domain.argumentsOf(name.functor(), name.args().size());
        if (indexes != null && (!domain.admitsAll(Port.NAME) || admitsEach(name.args(), indexes))) {
            return indexes;
        }
        return Collections.nCopies(name.args().size(), Domain.TERM);
    }

    /** Whether the term has the form of the index. A variable fits unless it has {@code {$term}} and the index is another. */
    public boolean admits(TermNode term, Index index) {
        Index shape = declarations.shapeOf(index);
        if (shape == null || shape instanceof Index.Unknown) {
            return true;
        } else if (!admitsTopLevel(term, shape)) {
            return false;
        } else if (term instanceof TermNode.Variable) {
            Index known = scope.indexOf(term);
            return known == null || !known.isSame(Domain.TERM) || index.isSame(Domain.TERM);
        } else if (term instanceof TermNode.Name name && shape instanceof Domain domain) {
            return admitsEach(
                    name.args(),
                    requireNonNull(domain.requiredOf(name.functor(), name.args().size())));
        } else if (term instanceof TermNode.Items list && shape instanceof Index.ListOf listOf) {
            return admitsEach(list.items(), Collections.nCopies(list.items().size(), listOf.item()))
                    && (list.tail() == null || admits(list.tail(), index));
        }
        return true;
    }

    private boolean admitsEach(List<TermNode> terms, List<Index> indexes) {
        for (int i = 0; i < indexes.size(); i++) {
            if (!admits(terms.get(i), indexes.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean admitsTopLevel(TermNode term, Index shape) {
        if (term instanceof TermNode.Name name) {
            return shape instanceof Domain domain
                    && domain.requiredOf(name.functor(), name.args().size()) != null;
        } else if (term instanceof TermNode.Literal literal) {
            return shape instanceof Domain domain && domain.admitsLiteral(literal.value());
        } else if (term instanceof TermNode.Items) {
            return shape instanceof Index.ListOf || (shape instanceof Domain domain && domain.admitsAll(Port.TERM));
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
        } else if (!entry.excused && !unifier.unify(index, old) && isSound(index) && isSound(old)) {
            throw new DiagnosticException(
                    IndexMessages.conflict(variable, index, old, entry.indexPlace, entry.indexTest != test));
        }
    }

    /** False if the index names a logo that has an error of its own. */
    private boolean isSound(Index index) {
        List<Index> parts = new ArrayList<>();
        index.forEachPart(parts::add);
        return parts.stream().allMatch(part -> declarations.shapeOf(part) != null);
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
