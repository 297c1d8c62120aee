package tlm.dialect.logos.syntax;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlm.source.Diagnostic;
import tlm.source.Diagnostics;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Var;
import tlm.vm.ir.Pattern;

/**
 * Warns of a variable that stands only under a negation. It is existential for the whole sentence, so {@code ~parent(X,_)}
 * says that something is not a child of X, which is true of everybody.
 */
public final class Lint {
    private static final int MAX_SHOWN = 160;

    private final Variables variables;
    private final Diagnostics diagnostics;
    private final FreeVariables free = new FreeVariables();

    private Lint(Variables variables, Diagnostics diagnostics) {
        this.variables = variables;
        this.diagnostics = diagnostics;
    }

    public static void check(Sentence sentence, Diagnostics diagnostics) {
        if (sentence instanceof Sentence.Rule rule && rule.condition() != Formula.Truth.TRUE) {
            new Lint(rule.variables(), diagnostics)
                    .check(rule.condition(), FreeVariables.of(rule.head().args()));
            TermLint.check(rule, diagnostics);
        } else if (sentence instanceof Sentence.Question question) {
            // The user asks for the value of a question's named variable, so it needs no warning.
            BitSet asked = new BitSet();
            question.variables().free().forEach(asked::set);
            new Lint(question.variables(), diagnostics).check(question.formula(), asked);
            TermLint.check(question, diagnostics);
        }
    }

    /** Warns of each fact such as {@code pet(Tom)}, in a predicate that has only facts. */
    public static void checkNames(List<Sentence> sentences, Diagnostics diagnostics) {
        List<Sentence.Rule> rules = sentences.stream()
                .filter(Sentence.Rule.class::isInstance)
                .map(Sentence.Rule.class::cast)
                .toList();
        Set<String> withConditions = new HashSet<>();
        rules.stream()
                .filter(rule -> rule.condition() != Formula.Truth.TRUE)
                .forEach(rule -> withConditions.add(rule.head().name()));
        for (Sentence.Rule fact : rules) {
            if (fact.variables().count() > 0
                    && !withConditions.contains(fact.head().name())
                    && hasOnlyNames(fact)) {
                String name = fact.variables().name(0);
                diagnostics.add(Diagnostic.warning(
                                fact.place(),
                                "a capital makes " + Excerpt.of(name) + " a variable, so this is true of anything")
                        .withCorrection(new Source.Span(fact.place().offset(), fact.end()), withNames(fact.text())));
            }
        }
    }

    /** Returns a fact with a small letter at the start of each variable. */
    private static String withNames(String fact) {
        StringBuilder text = new StringBuilder(fact);
        Lexer lexer = new Lexer(fact);
        for (Token token = lexer.next(0); token.kind() != Token.Kind.END; token = lexer.next(token.end())) {
            if (token.kind() == Token.Kind.VARIABLE) {
                text.setCharAt(token.start(), Character.toLowerCase(fact.charAt(token.start())));
            }
        }
        return text.toString();
    }

    /** True if each variable is a whole argument, occurs once, and is spelt as a person's name is. */
    private static boolean hasOnlyNames(Sentence.Rule fact) {
        List<Pattern> args = fact.head().args();
        int count = fact.variables().count();
        return args.stream().filter(Pattern.Variable.class::isInstance).count() == count
                && args.stream()
                        .allMatch(arg -> arg instanceof Pattern.Variable
                                || (arg instanceof Pattern.Constant it && it.value() != Atom.NIL))
                && IntStream.range(0, count)
                        .mapToObj(fact.variables()::name)
                        .allMatch(name -> name.matches("(?!Any|Every|Some|Who|What)\\p{Lu}\\p{Ll}{2,}"));
    }

    private void check(Formula formula, BitSet meant) {
        BitSet unquantified = free.of(formula);
        unquantified.andNot(meant);
        visit(formula, unquantified, false);
    }

    /**
     * Checks the candidates, which are variables that occur nowhere outside the formula. Returns those that stand under
     * a negation outside it, for the caller to report.
     */
    private BitSet visit(Formula formula, BitSet candidates, boolean isDenied) {
        BitSet denied = new BitSet();
        if (candidates.isEmpty()) {
            return denied;
        }
        BitSet shared = (BitSet) candidates.clone();
        List<BitSet> confined = confinedToEachPart(formula, candidates);
        for (int i = 0; i < confined.size(); i++) {
            Formula part = formula.parts().get(i);
            boolean negates = formula instanceof Formula.Not || (formula instanceof Formula.Implication && i == 0);
            BitSet found = visit(part, confined.get(i), isDenied != negates);
            if (negates && !found.isEmpty()) {
                warn(part, found, formula instanceof Formula.Not);
            } else {
                denied.or(found);
            }
            shared.andNot(confined.get(i));
        }
        if (isDenied) {
            denied.or(shared);
        }
        return denied;
    }

    /** For each part of the formula, the candidates that no other part has. */
    private List<BitSet> confinedToEachPart(Formula formula, BitSet candidates) {
        BitSet seen = new BitSet();
        BitSet once = (BitSet) candidates.clone();
        List<BitSet> confined = formula.parts().stream().map(free::of).toList();
        for (BitSet own : confined) {
            own.stream().filter(seen::get).forEach(once::clear);
            seen.or(own);
        }
        confined.forEach(own -> own.and(once));
        return confined;
    }

    private void warn(Formula denied, BitSet culprits, boolean hasTilde) {
        String name = Excerpt.of(variables.name(culprits.nextSetBit(0)));
        String message = name + (hasTilde ? " stands only under ~" : " stands only before ->")
                + ", so one value that makes this false is enough";
        String advice =
                hasTilde ? "to say that no value makes it true, write ~" : "to ask if any value makes it true, write ";
        diagnostics.add(
                Diagnostic.warning(placeOf(denied, culprits), message).withNote(advice + quantified(denied, culprits)));
    }

    /** The place of the first literal that holds one of the variables. */
    private Place placeOf(Formula formula, BitSet culprits) {
        if (formula instanceof Formula.Atomic atom) {
            return atom.place();
        } else if (formula instanceof Formula.Relation relation) {
            return relation.place();
        } else if (formula instanceof Formula.Is is) {
            return is.place();
        }
        Stream<Formula> holders =
                formula.parts().stream().filter(part -> free.of(part).intersects(culprits));
        return placeOf(holders.findFirst().orElseThrow(), culprits);
    }

    /** The formula under {@code exist}, with a new name for each anonymous variable that it quantifies. */
    private String quantified(Formula formula, BitSet culprits) {
        List<String> written =
                IntStream.range(0, variables.count()).mapToObj(variables::name).toList();
        Iterator<String> unused = Stream.concat(
                        Stream.of("Y", "Z", "W"), Stream.iterate(1, i -> i + 1).map(i -> "V" + i))
                .filter(name -> !written.contains(name))
                .iterator();
        Map<Var, String> names = new LinkedHashMap<>();
        for (int id = 0; id < written.size(); id++) {
            boolean needsName = culprits.get(id) && written.get(id).equals(Variables.ANONYMOUS);
            names.put(new Var(0), needsName ? unused.next() : written.get(id));
        }
        TermPrinter printer =
                new TermPrinter(each -> requireNonNull(names.get(each)), TermPrinter.Quoting.FOR_READING, () -> {});
        String text =
                FormulaPrinter.print(Formula.exists(culprits, formula), null, printer, List.copyOf(names.keySet()));
        return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
    }
}
