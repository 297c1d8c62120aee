package tlm.dialect.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tlm.dialect.language.check.Declarations;
import tlm.dialect.language.check.FactFiles;
import tlm.dialect.language.check.IndexGrowth;
import tlm.dialect.language.check.Libraries;
import tlm.dialect.language.check.Names;
import tlm.dialect.language.check.RuleChecker;
import tlm.dialect.language.check.Scope;
import tlm.dialect.language.syntax.Description;
import tlm.dialect.language.syntax.Description.Paragraph;
import tlm.dialect.language.syntax.Description.Rule;
import tlm.dialect.language.syntax.DescriptionParser;
import tlm.dialect.language.syntax.Index;
import tlm.dialect.language.syntax.Test;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.session.Supplement;
import tlm.source.Diagnostic;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** Checks a description and compiles it, rule by rule. After an error it goes on checking. */
final class Loader {

    private final Declarations declarations;
    private final Diagnostics diagnostics;
    private final Cancellation cancellation;

    private final Names names;
    private final Loaded loaded;
    private final Map<String, Paragraph> paragraphs = new HashMap<>();
    /** The functors of the topics whose own facts are left out. */
    private final Set<String> supplied = new HashSet<>();

    private final IndexGrowth growth = new IndexGrowth();

    /** The rules that wait to be compiled until all the generic topics are known, by their topics. A topic's later rules wait too. */
    private final Map<String, List<Runnable>> waiting = new LinkedHashMap<>();

    private RuleChecker checker;
    private boolean isScopeKept;
    private boolean compiles = true;

    private Loader(Declarations declarations, Diagnostics diagnostics, Cancellation cancellation, IoBuiltins io) {
        this.diagnostics = diagnostics;
        this.cancellation = cancellation;
        this.declarations = declarations;
        names = new Names(declarations, diagnostics);
        checker = new RuleChecker(names, diagnostics);
        loaded = new Loaded(declarations, io);
    }

    /** Returns null if there is an error, which is added to the diagnostics. The supplement is null unless the description is being marked. */
    static @Nullable Loaded load(
            Source source,
            @Nullable Supplement supplement,
            Settings settings,
            IoBuiltins io,
            Diagnostics diagnostics,
            Cancellation cancellation) {
        IncludedFiles included = new IncludedFiles(source, settings, diagnostics, cancellation);
        Description description = new DescriptionParser(included.tokens(source), included).parse();
        if (description == null) {
            return null;
        }
        Libraries libraries = new Libraries(description.uses(), settings.has(Feature.HISTORIC), diagnostics);
        if (supplement != null) {
            libraries.addChecks(SuppliedRules.addTo(description, supplement, diagnostics, cancellation), diagnostics);
        }
        Loader loader =
                new Loader(new Declarations(description, libraries, diagnostics), diagnostics, cancellation, io);
        loader.checkDeclarations(description);
        FactFiles files = new FactFiles(loader.declarations, diagnostics, cancellation);
        if (supplement != null) {
            files.readSupplied(supplement.facts(), loader::suppliedFact);
        }
        for (Paragraph paragraph : description.paragraphs()) {
            loader.paragraph(paragraph);
        }
        files.read(source, settings.encoding(), loader.supplied, loader::rule);
        loader.compileWaiting();
        return diagnostics.errorCount() == 0 ? loader.loaded : null;
    }

    /** Checks a description's own text. It compiles nothing, and reads no files of facts. */
    static void check(Source source, Settings settings, IoBuiltins io, Diagnostics diagnostics) {
        Cancellation cancellation = new Cancellation();
        IncludedFiles included = new IncludedFiles(source, settings, diagnostics, cancellation);
        Description description = new DescriptionParser(included.tokens(source), included).parse();
        if (description != null) {
            Libraries libraries = new Libraries(description.uses(), settings.has(Feature.HISTORIC), diagnostics);
            Loader loader =
                    new Loader(new Declarations(description, libraries, diagnostics), diagnostics, cancellation, io);
            loader.compiles = false;
            loader.checkDeclarations(description);
            description.paragraphs().forEach(loader::paragraph);
        }
    }

    private void compileWaiting() {
        growth.report(diagnostics, cancellation);
        try {
            if (diagnostics.errorCount() == 0) {
                for (List<Runnable> rules : waiting.values()) {
                    rules.forEach(Runnable::run);
                }
                loaded.instances.compile();
            }
        } catch (DiagnosticException error) {
            diagnostics.add(error.diagnostic());
        }
    }

    private void checkDeclarations(Description description) {
        for (Description.Mapping mapping : description.mappings()) {
            if (mapping.index() != null) {
                names.checkIndex(mapping.index(), mapping.parameters());
            }
        }
        for (Description.Topic topic : description.topics()) {
            if (topic.indexes() != null) {
                for (Index index : topic.indexes()) {
                    names.checkIndex(index, topic.variables());
                }
                if (topic.variables().isEmpty()) {
                    loaded.procedure(topic.functor(), topic.indexes().size());
                }
            }
        }
        for (Paragraph paragraph : description.paragraphs()) {
            declarations.compareWithTopic(paragraph, diagnostics);
        }
    }

    private void paragraph(Paragraph paragraph) {
        boolean headingIsSound = isHeadingSound(paragraph);
        Set<String> misplaced = new HashSet<>();
        // The syntax tree of a large table is bigger than its code, so each rule is dropped once it is compiled.
        while (!paragraph.rules().isEmpty()) {
            Rule rule = paragraph.rules().remove();
            String functor = rule.head().functor();
            if (headingIsSound
                    && !functor.equals(paragraph.functor())
                    && declarations.topic(functor) != null
                    && misplaced.add(functor)) {
                diagnostics.add(Diagnostic.error(
                                rule.head().place(),
                                "a <rule> for @" + paragraph.functor() + " expected, but this one is for @" + functor)
                        .withNote("Each <topic> has a <paragraph> of its own."));
                // The heading may be the mistake, so a later paragraph for its topic is not reported as a duplicate.
                paragraphs.remove(paragraph.functor());
            }
            if (!rule.body().tests().isEmpty() || !supplied.contains(functor)) {
                rule(rule);
            }
        }
    }

    private void suppliedFact(Rule fact) {
        supplied.add(fact.head().functor());
        rule(fact);
    }

    private boolean isHeadingSound(Paragraph paragraph) {
        String functor = paragraph.functor();
        if (functor == null || names.topic(paragraph.place(), functor) == null) {
            return false;
        }
        Paragraph first = paragraphs.putIfAbsent(functor, paragraph);
        if (first != null) {
            diagnostics.add(Diagnostic.error(
                            paragraph.place(),
                            "@" + functor + " has a <paragraph> already, on "
                                    + first.place().lineSeenFrom(paragraph.place()))
                    .withNote("All the <rule>s of a <topic> stand together."));
        }
        return first == null;
    }

    private void rule(Rule rule) {
        cancellation.check();
        // A rule that is compiled later still needs its scope, so the checker cannot be used again.
        if (!checker.isFresh() || isScopeKept) {
            checker = new RuleChecker(names, diagnostics);
        }
        Scope scope = checker.checkRule(rule);
        Description.Topic topic = compiles ? declarations.topic(rule.head().functor()) : null;
        isScopeKept = topic != null && (!topic.variables().isEmpty() || waiting.containsKey(topic.functor()));
        if (topic != null && !topic.variables().isEmpty()) {
            growth.add(topic, scope);
            loaded.instances.add(topic, rule, scope);
        } else if (topic != null
                && diagnostics.errorCount() == 0
                && scope.calls().isEmpty()
                && !waiting.containsKey(topic.functor())) {
            compile(rule, scope);
        } else if (topic != null && diagnostics.errorCount() == 0) {
            waiting.computeIfAbsent(topic.functor(), unused -> new ArrayList<>())
                    .add(() -> compile(rule, scope));
        }
    }

    private void compile(Rule rule, Scope scope) {
        Test.Claim head = rule.head();
        new Lowering(loaded, scope, head.place(), Map.of())
                .add(rule, loaded.procedure(head.functor(), head.args().size()));
    }
}
