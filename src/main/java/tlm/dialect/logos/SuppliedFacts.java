package tlm.dialect.logos;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tlm.dialect.logos.compile.Database;
import tlm.dialect.logos.compile.Definition;
import tlm.dialect.logos.syntax.Formula;
import tlm.dialect.logos.syntax.Sentence;

/**
 * Puts the facts of a file of checks in place of a program's own, in whichever of its files those stand. Loading a file
 * replaces the predicates that it defines, so the supplied facts are defined again whenever a load would lose them.
 */
final class SuppliedFacts {
    static final SuppliedFacts NONE = new SuppliedFacts(List.of());

    private final Map<String, List<Sentence.Rule>> byPredicate = new LinkedHashMap<>();

    SuppliedFacts(List<Sentence> sentences) {
        for (Sentence sentence : sentences) {
            if (isFact(sentence)) {
                Sentence.Rule fact = (Sentence.Rule) sentence;
                byPredicate
                        .computeIfAbsent(predicate(fact), unused -> new ArrayList<>())
                        .add(fact);
            }
        }
    }

    static boolean isFact(Sentence sentence) {
        return sentence instanceof Sentence.Rule rule && rule.condition() == Formula.Truth.TRUE;
    }

    private static String predicate(Sentence.Rule rule) {
        return rule.head().name() + "/" + rule.head().args().size();
    }

    /** Defines the facts that go before a rule of the program. Returns false if the rule is a fact that they replace. */
    boolean admits(Sentence.Rule rule, Database database) {
        List<Sentence.Rule> facts = byPredicate.isEmpty() ? null : byPredicate.get(predicate(rule));
        if (facts == null) {
            return true;
        }
        Definition definition = database.definition(rule.head());
        if (!definition.isDefined() || database.isOld(definition)) {
            facts.forEach(database::define);
        }
        return !isFact(rule);
    }

    /** Defines the facts of the predicates that the program has not mentioned so far. */
    void defineMissing(Database database) {
        for (List<Sentence.Rule> facts : byPredicate.values()) {
            if (!database.definition(facts.get(0).head()).isDefined()) {
                facts.forEach(database::define);
            }
        }
    }
}
