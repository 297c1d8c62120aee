package tlm.dialect.language;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import tlm.dialect.language.syntax.Description;
import tlm.dialect.language.syntax.DescriptionParser;
import tlm.dialect.language.syntax.Tokens;
import tlm.session.Supplement;
import tlm.source.Diagnostics;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** Adds the declarations and paragraphs of a file of checks to a student's description. */
final class SuppliedRules {
    private SuppliedRules() {}

    /**
     * Adds the teacher's description to the student's, and returns the teacher's. A logo, or a topic with rules, that
     * the teacher declares is renamed if the student has one of that name. A topic that the teacher declares without
     * rules means the student's. A paragraph for a topic that only the student declares replaces the student's
     * paragraph.
     */
    static Description addTo(
            Description own, Supplement supplement, Diagnostics diagnostics, Cancellation cancellation) {
        Description written = parse(supplement.rulesApartFrom(name -> false), new Diagnostics(), cancellation);
        Set<String> topics =
                own.topics().stream().map(Description.Topic::functor).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>();
        own.mappings().forEach(mapping -> taken.add("!" + mapping.logo()));
        paragraphs(written).stream().filter(topics::contains).forEach(functor -> taken.add("@" + functor));

        Description added = parse(supplement.rulesApartFrom(taken::contains), diagnostics, cancellation);
        Set<String> replaced = paragraphs(added);
        own.mappings().addAll(added.mappings());
        added.topics().stream()
                .filter(topic -> !topics.contains(topic.functor()))
                .forEach(own.topics()::add);
        own.paragraphs().removeIf(paragraph -> replaced.contains(paragraph.functor()));
        own.paragraphs().addAll(added.paragraphs());
        return added;
    }

    private static Set<String> paragraphs(Description description) {
        return description.paragraphs().stream()
                .map(Description.Paragraph::functor)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    private static Description parse(Source source, Diagnostics diagnostics, Cancellation cancellation) {
        Description description = new DescriptionParser(new Tokens(source, diagnostics, cancellation)).parse();
        return description == null ? Description.empty() : description;
    }
}
