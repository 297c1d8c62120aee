package tlm.dialect.language;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.Description.FileName;
import tlm.dialect.language.Description.Topic;
import tlm.dos.Encoding;
import tlm.dos.Folder;
import tlm.dos.TextFile;
import tlm.dos.Trouble;
import tlm.session.Diagnostic;
import tlm.session.Diagnostics;
import tlm.session.Excerpt;
import tlm.session.Mistake;
import tlm.session.Place;
import tlm.session.Source;
import tlm.term.Quote;
import tlm.vm.Control;

/** Reads the files that topics keep their facts in. Several topics may share one. */
final class FactFiles {
    private final Declarations declarations;
    private final Diagnostics diagnostics;
    private final Control control;
    private final TermChecker forms;
    private final Map<Path, List<Topic>> topicsByFile = new LinkedHashMap<>();

    FactFiles(Declarations declarations, Diagnostics diagnostics, Control control) {
        this.declarations = declarations;
        this.diagnostics = diagnostics;
        this.control = control;
        forms = new TermChecker(declarations, new Scope());
    }

    void read(Source description, @Nullable Encoding encoding, Consumer<Description.Rule> facts) {
        for (Topic topic : declarations.topics()) {
            if (topic.facts() != null) {
                find(topic, topic.facts(), description.folder());
            }
        }
        topicsByFile.forEach((path, topics) -> {
            FileName name = requireNonNull(topics.get(0).facts());
            try {
                String text = TextFile.read(path, encoding).text();
                parse(new Source(shownName(description, path), text, description.folder()), topics, facts);
            } catch (IOException e) {
                cannotRead(name, e);
            }
        });
    }

    private void find(Topic topic, FileName name, Folder folder) {
        try {
            topicsByFile
                    .computeIfAbsent(folder.find(name.name()), unused -> new ArrayList<>())
                    .add(topic);
        } catch (IOException e) {
            cannotRead(name, e);
        }
    }

    private void cannotRead(FileName name, IOException e) {
        diagnostics.error(
                name.place(), "cannot read the facts in \"" + Excerpt.of(name.name()) + "\": " + Trouble.cause(e));
    }

    /** The file as it is reached from where the description was named. */
    private static String shownName(Source description, Path file) throws IOException {
        String name = description.name();
        String folder = name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return folder + description.folder().root().toRealPath().relativize(file);
    }

    private void parse(Source source, List<Topic> topics, Consumer<Description.Rule> facts) {
        Tokens tokens = new Tokens(source, diagnostics, control);
        TermParser terms = new TermParser(tokens);
        Set<String> strangers = new HashSet<>();
        while (!tokens.check(TokenKind.END)) {
            tokens.beginItem();
            Token first = tokens.peek();
            try {
                Test.Claim claim = claim(tokens, terms);
                Topic topic = declarations.topic(claim.functor());
                if (topic != null && isAmong(topic, topics)) {
                    facts.accept(new Description.Rule(
                            withNames(claim, requireNonNull(topic.indexes())),
                            TestParser.NO_TESTS,
                            requireNonNull(topic.facts()).warnings()));
                } else if (strangers.add(claim.functor())) {
                    diagnostics.add(stranger(claim, topics));
                }
            } catch (Mistake mistake) {
                tokens.recover(
                        mistake,
                        token -> token.start() > first.start() && startsFact(token) && tokens.startsLine(token));
                tokens.match(TokenKind.UNCLOSED_COMMENT);
            }
        }
    }

    private static boolean isAmong(Topic topic, List<Topic> topics) {
        for (Topic other : topics) {
            if (other.functor().equals(topic.functor())) {
                return true;
            }
        }
        return false;
    }

    private static boolean startsFact(Token token) {
        return token.kind() == TokenKind.RULE || token.kind() == TokenKind.AT || token.kind() == TokenKind.FUNCTOR;
    }

    private static Test.Claim claim(Tokens tokens, TermParser terms) {
        tokens.match(TokenKind.RULE);
        Place place = tokens.place();
        tokens.match(TokenKind.AT);
        if (!tokens.check(TokenKind.FUNCTOR)) {
            throw tokens.expected("a <claim>");
        }
        Test.Claim claim = new Test.Claim(place, tokens.advance().word(), terms.arguments());
        if (tokens.check(TokenKind.IF)) {
            throw tokens.expected("'.'", "This file holds only facts. A <rule> with $if belongs in the <paragraph>.");
        }
        tokens.match(TokenKind.PERIOD);
        return claim;
    }

    private static Diagnostic stranger(Test.Claim claim, List<Topic> topics) {
        String wanted = topics.stream().map(topic -> "@" + topic.functor()).collect(Collectors.joining(" or "));
        return Diagnostic.error(
                claim.place(),
                "a fact of " + wanted + " expected in this file, but found @" + Excerpt.of(claim.functor()));
    }

    private Test.Claim withNames(Test.Claim claim, List<Index> indexes) {
        return indexes.size() == claim.args().size()
                ? new Test.Claim(claim.place(), claim.functor(), withNames(claim.args(), indexes))
                : claim;
    }

    private List<TermNode> withNames(List<TermNode> terms, List<Index> indexes) {
        List<TermNode> converted = new ArrayList<>(terms.size());
        for (int i = 0; i < terms.size(); i++) {
            converted.add(withNames(terms.get(i), indexes.get(i)));
        }
        return converted;
    }

    /** PDC Prolog saves every symbol in quotes. */
    private TermNode withNames(TermNode term, Index index) {
        Index shape = declarations.shapeOf(index);
        if (term instanceof TermNode.Literal literal
                && literal.value() instanceof Quote quote
                && !forms.admits(term, index)) {
            TermNode name = new TermNode.Name(term.place(), wordIn(quote.text()), List.of());
            return !wordIn(quote.text()).isEmpty() && shape instanceof Domain domain && wantsNames(domain)
                    ? name
                    : term;
        } else if (term instanceof TermNode.Name name && shape instanceof Domain domain) {
            List<Index> indexes = domain.argumentsOf(name.functor(), name.args().size());
            return indexes == null
                    ? term
                    : new TermNode.Name(term.place(), name.functor(), withNames(name.args(), indexes));
        } else if (term instanceof TermNode.Items list && shape instanceof Index.ListOf listOf) {
            List<TermNode> items =
                    withNames(list.items(), Collections.nCopies(list.items().size(), listOf.item()));
            return new TermNode.Items(term.place(), items, list.tail() == null ? null : withNames(list.tail(), index));
        }
        return term;
    }

    private static boolean wantsNames(Domain domain) {
        return domain.admitsAll(Typespec.Port.NAME) || !domain.functors().isEmpty();
    }

    /** The text as a functor; empty if it is not one word. */
    private static String wordIn(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        Token token = new Lexer(lower).next(0);
        return token.kind() == TokenKind.FUNCTOR && token.end() - token.start() == lower.length() ? token.word() : "";
    }
}
