package tlm.dialect.language.check;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.syntax.Description;
import tlm.dialect.language.syntax.Description.Mapping;
import tlm.dialect.language.syntax.Description.Paragraph;
import tlm.dialect.language.syntax.Description.Topic;
import tlm.dialect.language.syntax.Index;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.source.Speller;

/** The logos and topics of a description, checked against each other. */
public final class Declarations {
    final Speller speller = new Speller();

    private final Map<String, Mapping> mappings = new LinkedHashMap<>();
    private final Map<String, Topic> topics = new LinkedHashMap<>();
    /** The domainspec or list index that each logo stands for. Empty if the logo has an error. */
    private final Map<String, Optional<Index>> shapes = new HashMap<>();

    /** The logos whose shapes depend on parameters, their own or those of a logo that they are mapped to. */
    private final Set<String> generic = new HashSet<>();

    final Libraries libraries;

    public Declarations(Libraries libraries) {
        this.libraries = libraries;
    }

    /**
     * Reports duplicate and circular declarations. One that a syntax error spoiled still declares its name, but a sound
     * one replaces it.
     */
    public Declarations(Description description, Libraries libraries, Diagnostics diagnostics) {
        this.libraries = libraries;
        for (Mapping mapping : description.mappings()) {
            Mapping first = mappings.get(mapping.logo());
            if (first == null || first.index() == null) {
                mappings.put(mapping.logo(), mapping);
            } else if (mapping.index() != null) {
                diagnostics.error(
                        mapping.place(),
                        "!" + mapping.logo() + " is mapped already, on "
                                + first.place().lineSeenFrom(mapping.place()));
            }
        }
        for (Mapping mapping : libraries.mappings()) {
            mappings.putIfAbsent(mapping.logo(), mapping);
        }
        for (Topic topic : description.topics()) {
            declare(topic, diagnostics);
        }
        for (Mapping mapping : mappings.values()) {
            resolve(mapping, diagnostics);
        }
    }

    private void declare(Topic topic, Diagnostics diagnostics) {
        Topic first = topics.get(topic.functor());
        if (first == null || first.indexes() == null) {
            topics.put(topic.functor(), topic);
        } else if (topic.indexes() != null) {
            String message = "@" + topic.functor() + " has a <topic> already, on "
                    + first.place().lineSeenFrom(topic.place());
            diagnostics.error(topic.place(), message);
            excuse(first);
        }
    }

    /** Follows a chain of logos to its end, and notes that end for each of them. */
    private void resolve(Mapping start, Diagnostics diagnostics) {
        Set<String> chain = new LinkedHashSet<>();
        Index index = new Index.Logo(start.place(), start.logo(), List.of());
        boolean isGeneric = false;
        while (index instanceof Index.Logo logo && !shapes.containsKey(logo.name())) {
            Mapping mapping = mappings.get(logo.name());
            if (!chain.add(logo.name())) {
                diagnostics.add(cycle(requireNonNull(mapping), chain));
                mapping = null;
            }
            isGeneric |= mapping != null && !mapping.parameters().isEmpty();
            index = mapping == null ? null : mapping.index();
        }
        if (isGeneric || (index instanceof Index.Logo end && generic.contains(end.name()))) {
            generic.addAll(chain);
        }
        Optional<Index> shape =
                index instanceof Index.Logo end ? requireNonNull(shapes.get(end.name())) : Optional.ofNullable(index);
        for (String logo : chain) {
            shapes.put(logo, shape);
        }
    }

    private static Diagnostic cycle(Mapping mapping, Set<String> chain) {
        String cycle = chain.stream()
                .dropWhile(logo -> !logo.equals(mapping.logo()))
                .collect(Collectors.joining(" -> !", "!", " -> !" + mapping.logo()));
        return Diagnostic.error(
                mapping.place(), "a <domainspec> expected: these <logo>s only name each other: " + Excerpt.of(cycle));
    }

    /** The shape of an index: the domainspec, list index or variable behind any logos. Null after an error, reported elsewhere. */
    public @Nullable Index shapeOf(Index written) {
        Index index = written.resolved();
        if (index instanceof Index.Unknown unknown && unknown.list != null) {
            return unknown.list;
        }
        while (index instanceof Index.Logo logo) {
            Index shape = shapes.getOrDefault(logo.name(), Optional.empty()).orElse(null);
            if (shape == null || !generic.contains(logo.name())) {
                return shape;
            }
            index = expanded(logo);
        }
        return index;
    }

    /** Returns what a logo is mapped to, for its arguments; null if it has the wrong number of them. */
    private @Nullable Index expanded(Index.Logo logo) {
        Mapping mapping = requireNonNull(mappings.get(logo.name()));
        if (mapping.parameters().size() != logo.args().size()) {
            return null;
        }
        Map<String, Index> values = new HashMap<>();
        for (int i = 0; i < logo.args().size(); i++) {
            values.put(mapping.parameters().get(i), logo.args().get(i));
        }
        return requireNonNull(mapping.index()).substituted(values);
    }

    @Nullable
    Mapping mapping(String logo) {
        return mappings.get(logo);
    }

    /**
     * Reports an error at the topic, and not at each rule, if every rule of its paragraph has the same wrong number of
     * arguments.
     */
    public void compareWithTopic(Paragraph paragraph, Diagnostics diagnostics) {
        Topic topic = topics.get(paragraph.functor());
        if (topic == null || topic.indexes() == null || paragraph.rules().size() < 2) {
            return;
        }
        int count = paragraph.rules().element().head().args().size();
        if (count != topic.indexes().size()
                && paragraph.rules().stream()
                        .map(Description.Rule::head)
                        .allMatch(head ->
                                head.args().size() == count && head.functor().equals(topic.functor()))) {
            diagnostics.error(
                    topic.place(),
                    "@" + topic.functor() + " is declared with "
                            + Phrases.arguments(topic.indexes().size()) + ", but each of its <rule>s has " + count);
            excuse(topic);
        }
    }

    /** Stops claims from being checked against a topic that is in doubt. */
    private void excuse(Topic topic) {
        topics.put(topic.functor(), Topic.spoiled(topic.place(), topic.functor()));
    }

    /** Returns the description's own topic. */
    public @Nullable Topic topic(String functor) {
        return topics.get(functor);
    }

    /** Returns the topic that a claim at some place means, which may be a library's. */
    public @Nullable Topic topic(String functor, Place claim) {
        return libraries.choose(functor, topics.get(functor), claim.source());
    }

    Collection<Topic> topics() {
        return topics.values();
    }

    Set<String> topicNames() {
        return topics.keySet();
    }

    Set<String> logoNames() {
        return mappings.keySet();
    }
}
