package tlm.dialect.language.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.check.TermChecker.Use;
import tlm.dialect.language.syntax.Description;
import tlm.dialect.language.syntax.Description.Rule;
import tlm.dialect.language.syntax.Domain;
import tlm.dialect.language.syntax.Index;
import tlm.dialect.language.syntax.TermNode;
import tlm.dialect.language.syntax.Test;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Place;

/** Checks one rule or question, test by test, with at most one error for each. */
public final class RuleChecker {
    private final Names names;
    private final Diagnostics diagnostics;
    private final Scope scope = new Scope();
    private final TermChecker terms;
    /** Variables whose index must come from elsewhere in the rule. */
    private final List<TermNode.Variable> unindexed = new ArrayList<>(0);

    private final List<Test.Make> makes = new ArrayList<>(0);
    /** The makes whose item had no index yet when they were met. */
    private final List<Test.Make> waiting = new ArrayList<>(0);

    /** The index variables of the rule's topic. */
    private List<String> indexVariables = List.of();

    private boolean isTopicInDoubt;

    private final List<Place> dummyvars = new ArrayList<>(0);
    private final Consumer<TermNode> counter = this::countOne;
    private final Consumer<DiagnosticException> reporter;

    public RuleChecker(Names names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
        terms = new TermChecker(names.declarations(), scope);
        reporter = names::reportUnlessSuggested;
    }

    public static Scope checkQuestion(Test.Basis question, Names names, Diagnostics diagnostics) {
        RuleChecker checker = new RuleChecker(names, diagnostics);
        checker.test(question);
        checker.finish();
        if (diagnostics.errorCount() == 0) {
            TestWarnings.add(List.of(), question, checker.scope, diagnostics);
        }
        return checker.scope;
    }

    /** Checks a rule, and returns its variables. This checker must {@linkplain #isFresh be fresh}. */
    public Scope checkRule(Rule rule) {
        int errors = diagnostics.errorCount();
        head(rule.head());
        test(rule.body());
        finish();
        if (diagnostics.errorCount() == errors) {
            RuleWarnings.add(rule, scope, dummyvars, diagnostics);
            TestWarnings.add(rule.head().args(), rule.body(), scope, diagnostics);
        }
        return scope;
    }

    /**
     * True if the checker holds nothing of an earlier rule. A ground fact leaves it fresh, so one serves a whole table.
     */
    public boolean isFresh() {
        return scope.entries().isEmpty()
                && dummyvars.isEmpty()
                && makes.isEmpty()
                && scope.calls().isEmpty()
                && scope.printed.isEmpty();
    }

    private void test(Test test) {
        if (test instanceof Test.Basis basis) {
            each(basis.tests());
        } else if (test instanceof Test.Cond cond) {
            each(cond.alternatives());
        } else if (test instanceof Test.IfElse choice) {
            each(List.of(choice.condition(), choice.then(), choice.otherwise()));
        } else if (test instanceof Test.RepeatUntil loop) {
            each(List.of(loop.body(), loop.until()));
        } else if (test instanceof Test.Non non) {
            test(non.test());
        } else {
            terms.nextTest();
            simpleTest(test);
        }
    }

    private void each(List<? extends Test> tests) {
        for (Test test : tests) {
            test(test);
        }
    }

    private void simpleTest(Test test) {
        if (test instanceof Test.Claim claim) {
            claim(claim);
        } else if (test instanceof Test.Numeric numeric) {
            numeric(numeric);
        } else if (test instanceof Test.Key key) {
            fit(counted(List.of(key.term())), List.of(Domain.KEY));
        } else if (test instanceof Test.Filter filter) {
            needsIndexes(filter.term());
        } else if (test instanceof Test.Equation equation) {
            written(equation.index(), List.of(equation.left(), equation.right()), Use.MATCHED);
        } else if (test instanceof Test.Get get) {
            written(get.index(), List.of(get.term()), Use.MATCHED);
            scope.printed.add(new Test.Indexed(get.index(), get.term()));
        } else if (test instanceof Test.Show show) {
            indexed(show.subject(), Use.SHOWN);
            if (show.paints()) {
                scope.printed.add(show.subject());
            }
        } else if (test instanceof Test.Make make) {
            make(make);
        }
    }

    /** Checks a rule's head. There, the topic's index variables are fixed, and match only themselves. */
    private void head(Test.Claim head) {
        terms.nextTest();
        Description.Topic topic = head.place().source().isBuiltIn()
                ? names.claimed(head.place(), head.functor())
                : names.topic(head.place(), head.functor());
        indexVariables = topic == null ? List.of() : topic.variables();
        isTopicInDoubt = topic == null || topic.indexes() == null;
        arguments(head, topic, topic == null ? null : topic.indexes());
    }

    private void claim(Test.Claim claim) {
        Description.Topic topic = names.claimed(claim.place(), claim.functor());
        List<Index> indexes = topic == null ? null : topic.indexes();
        if (topic != null
                && indexes != null
                && (!topic.variables().isEmpty() || topic.place().source().isBuiltIn())) {
            Map<String, Index> chosen = new HashMap<>();
            indexes = terms.unifier.instantiate(indexes, chosen);
            scope.add(new Scope.Call(claim, topic, chosen));
        }
        arguments(claim, topic, indexes);
    }

    private void arguments(Test.Claim claim, Description.@Nullable Topic topic, @Nullable List<Index> indexes) {
        List<TermNode> args = counted(claim.args());
        if (topic == null || indexes == null) {
            args.forEach(terms::excuse);
        } else if (indexes.size() == args.size()) {
            fit(args, indexes);
        } else {
            String form = indexes.stream()
                    .map(Index::written)
                    .collect(Collectors.joining(",", "@" + topic.functor() + "(", ")"));
            wrongCount(claim.place(), Excerpt.of(form), indexes.size(), args);
        }
    }

    private void numeric(Test.Numeric numeric) {
        int arity = numeric.numeric().operator.arity();
        if (counted(numeric.args()).size() == arity) {
            fit(numeric.args(), Collections.nCopies(arity, Domain.NUMBER));
        } else {
            wrongCount(numeric.place(), numeric.numeric().form(), arity, numeric.args());
        }
    }

    private void wrongCount(Place place, String form, int wanted, List<TermNode> args) {
        diagnostics.error(place, Phrases.arguments(wanted) + " expected for " + form + ", but found " + args.size());
        args.forEach(terms::excuse);
    }

    private void indexed(Test.Indexed indexed, Use use) {
        if (indexed.index() == null) {
            needsIndexes(indexed.term());
        } else {
            written(indexed.index(), List.of(indexed.term()), use);
        }
    }

    private void written(Index index, List<TermNode> subjects, Use use) {
        if (names.checkIndex(index, isTopicInDoubt ? List.copyOf(index.variables()) : indexVariables)) {
            fit(counted(subjects), Collections.nCopies(subjects.size(), index), use);
        } else {
            counted(subjects).forEach(terms::excuse);
        }
    }

    private void needsIndexes(TermNode term) {
        term.forEachVariable(node -> {
            countOne(node);
            if (node instanceof TermNode.Variable variable) {
                unindexed.add(variable);
            }
        });
    }

    private void make(Test.Make make) {
        makes.add(make);
        indexed(make.item(), Use.COLLECTED);
        claim(make.claim());
        counted(List.of(make.target()));
        if (!MakeRules.keepsTargetApart(make, diagnostics)) {
            terms.excuse(make.target());
        }
        if (!fitTarget(make)) {
            waiting.add(make);
        }
    }

    /** Checks the target against the item's index. Returns false if that is not known yet. */
    private boolean fitTarget(Test.Make make) {
        Index item = scope.indexOf(make.item());
        if (item != null) {
            fit(List.of(make.target()), List.of(new Index.ListOf(item)));
        }
        return item != null;
    }

    /** Takes the index of an item that is not a variable from the target. Returns false if that is not possible yet. */
    private boolean fitItem(Test.Make make) {
        Index item = isOfVariable(make) ? null : itemIndexIn(make.target());
        if (item != null) {
            fitItemAndTarget(make, item);
        }
        return item != null;
    }

    private static boolean isOfVariable(Test.Make make) {
        return make.item().term() instanceof TermNode.Variable;
    }

    private @Nullable Index itemIndexIn(@Nullable TermNode target) {
        if (target instanceof TermNode.Items list) {
            return list.items().stream()
                    .map(scope::indexOf)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseGet(() -> itemIndexIn(list.tail()));
        }
        Index index = scope.indexOf(target);
        Index shape = index == null ? null : names.declarations().shapeOf(index);
        return shape == null || shape instanceof Index.Unknown ? null : TermChecker.itemIndex(shape);
    }

    private void fitItemAndTarget(Test.Make make, Index item) {
        fit(List.of(make.item().term()), List.of(item), Use.COLLECTED);
        fit(List.of(make.target()), List.of(new Index.ListOf(item)));
    }

    private void fit(List<TermNode> subjects, List<Index> indexes) {
        fit(subjects, indexes, Use.MATCHED);
    }

    private void fit(List<TermNode> subjects, List<Index> indexes, Use use) {
        try {
            for (int i = 0; i < subjects.size(); i++) {
                terms.check(subjects.get(i), indexes.get(i), use);
            }
        } catch (DiagnosticException error) {
            names.reportUnlessSuggested(error);
            subjects.forEach(terms::excuse);
        }
    }

    private List<TermNode> counted(List<TermNode> subjects) {
        for (TermNode subject : subjects) {
            subject.forEachVariable(counter);
        }
        return subjects;
    }

    private void countOne(TermNode node) {
        if (node instanceof TermNode.Variable variable) {
            scope.entry(variable).occurrences++;
        } else {
            dummyvars.add(node.place());
        }
    }

    /** The checks that need the whole rule. */
    private void finish() {
        for (Test.Make make : makes) {
            MakeRules.checkLocals(make, scope, diagnostics);
        }
        inferRemainingIndexes();
        for (TermNode.Variable variable : unindexed) {
            Scope.Entry entry = scope.entry(variable);
            if (entry.index == null && !entry.excused) {
                String note = "It must also occur in a <claim>, in a <numeric>, or after an <index> and a colon.";
                diagnostics.add(
                        Diagnostic.error(variable.place(), "<index> not known: " + Excerpt.of(variable.spelling()))
                                .withNote(note));
                entry.excused = true;
            }
        }
    }

    /**
     * Infers the indexes that are still unknown. Defaults come last, so they never conflict with one that the rule
     * gives.
     */
    private void inferRemainingIndexes() {
        terms.nextTest();
        terms.resume(reporter);
        fitWaitingMakes();
        for (Test.Make make : List.copyOf(waiting)) {
            if (!isOfVariable(make) && waiting.remove(make)) {
                fitItemAndTarget(make, Domain.TERM);
                fitWaitingMakes();
            }
        }
        terms.resumeAll(reporter);
        terms.paintDeferred();
        fitWaitingMakes();
        terms.resumeAll(reporter);
        terms.paintDeferred();
        terms.unifier.settleRest();
        for (Test.Make make : waiting) {
            terms.excuse(make.target());
        }
    }

    /** Repeats until nothing changes, because one make's target can supply the index of another's item. */
    private void fitWaitingMakes() {
        int before;
        do {
            before = waiting.size();
            waiting.removeIf(make -> fitTarget(make) || fitItem(make));
        } while (waiting.size() < before);
    }
}
