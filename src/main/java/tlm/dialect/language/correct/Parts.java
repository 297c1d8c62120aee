package tlm.dialect.language.correct;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tlm.source.slips.Lexeme;
import tlm.source.slips.Phrase;
import tlm.source.slips.Rewrite;

/** Finds the rules, bodies and tests of a sentence, so that a slip can be looked for in each. */
final class Parts {
    private Parts() {}

    /** Applies a rewrite to each rule, without its period. Several rules are one sentence if they lack a paragraph. */
    static Rewrite<Surroundings> eachRule(Rewrite<Surroundings> rewrite) {
        return Rewrite.inEach(Parts::rules, rewrite).when((sentence, around) -> around.isRule());
    }

    /** Applies a rewrite to a question, or to the tests of each rule together. */
    static Rewrite<Surroundings> eachBody(Rewrite<Surroundings> rewrite) {
        return Rewrite.inEach(Parts::bodies, rewrite)
                .when((sentence, around) -> around.position() != Surroundings.Position.DECLARATION);
    }

    /** Applies a rewrite to each test that holds no others. Several tests that replace one under a negation get brackets. */
    static Rewrite<Surroundings> eachTest(Rewrite<Surroundings> rewrite) {
        return eachBody(Rewrite.inEach(Parts::tests, (test, around) -> {
            Phrase inner = withoutNon(test);
            return rewrite.readings(inner, around).stream()
                    .map(text -> inner.size() < test.size()
                                    && test.read(text).split(",").size() > 1
                            ? "(" + text + ")"
                            : text)
                    .map(text -> test.with(inner, text))
                    .toList();
        }));
    }

    static List<Phrase> rules(Phrase sentence) {
        return sentence.split(".").stream().filter(rule -> !rule.isEmpty()).toList();
    }

    private static List<Phrase> bodies(Phrase sentence) {
        return rules(sentence).stream()
                .flatMap(rule -> rule.startsWith("$rule")
                        ? rule.match("#head+ $if #body+").map(match -> match.get("body")).stream()
                        : Stream.of(rule))
                .toList();
    }

    private static List<Phrase> tests(Phrase body) {
        List<Phrase> tests = new ArrayList<>();
        for (Phrase test : body.split(",", ";", "->", "$repeat", "$until")) {
            Phrase inner = withoutNon(test);
            if (inner.matches("( #tests* )") || inner.matches("{ #condition* -> #rest* }")) {
                tests.addAll(tests(inner.part(1, inner.size() - 1)));
            } else if (!inner.isEmpty()) {
                tests.add(test);
            }
        }
        return tests;
    }

    private static Phrase withoutNon(Phrase test) {
        return test.startsWith("$non") ? withoutNon(test.from(1)) : test;
    }

    /** Returns the name of the topic that a rule is for, however the rule is written; empty if it seems to be no rule. */
    static String functorOf(Phrase rule) {
        Phrase head = rule.startsWith("$rule", "$fact") ? rule.from(1) : rule;
        boolean isClaim = !head.isEmpty()
                && head.part(0, 1).is(Lexeme.Kind.WORD)
                && head.from(1).startsWith("(", ".", ":-", "$if");
        return isClaim && !head.text().startsWith("$")
                ? Topics.functor(head.tokens().get(0).text())
                : "";
    }
}
