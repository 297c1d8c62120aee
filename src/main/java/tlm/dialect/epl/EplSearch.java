package tlm.dialect.epl;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tlm.session.Console;
import tlm.session.Feature;
import tlm.session.Outline;
import tlm.session.Settings;
import tlm.session.inspect.Inspection;
import tlm.session.inspect.Search;
import tlm.session.inspect.TermSyntax;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Lists;
import tlm.term.Struct;
import tlm.term.Symbols;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Cancellation;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;

/** One formula put to a set of rules, and the wording of the classes of models that they find. */
final class EplSearch extends Search {
    private static final int MAX_CLASS_LENGTH = 1 << 26;
    private static final int MAX_TRACED_LENGTH = 200;

    /** How terms are written for inspection. Variables occur only in the rules' inner questions, so they need no names. */
    private static final TermSyntax SPEECH = new TermSyntax() {
        @Override
        public String term(Term term, Function<Var, String> names) {
            return FormulaPrinter.print(term, MAX_TRACED_LENGTH);
        }

        @Override
        public String unknown(int count) {
            return "_";
        }
    };

    /** Ends a search that has given all the answers wanted. */
    private static final class Enough extends RuntimeException {
        Enough() {
            super(null, null, false, false);
        }
    }

    private final RuleSet rules;
    private final Term formula;
    private final boolean explains;
    private final @Nullable TruthTree tree;
    private @Nullable Inspection inspection;
    private long found;

    /** Why is given by the truth tree here, and not by the proof that the rules make. */
    EplSearch(RuleSet rules, Node node, Settings settings, Console console) {
        super(rules.program, node.place(), SPEECH, settings.with(Feature.WHY, false), console);
        this.rules = rules;
        formula = ((Pattern.Constant) new Patterns(rules.program.symbols()).of(node)).value();
        explains = settings.has(Feature.WHY);
        tree = RuleSet.growsTree(settings) ? new TruthTree(formula, rules.isReflective()) : null;
    }

    /** Throws a {@link DiagnosticException} at the memory limit. */
    void run(Cancellation cancellation) {
        rules.reportTo(this);
        try {
            search(cancellation);
        } finally {
            rules.reportTo(null);
        }
    }

    /** Every search starts as {@code ([],[]) /= (F and true)}. */
    @Override
    protected Lowered lower() {
        Symbols symbols = rules.program.symbols();
        Pattern everything =
                new Pattern.Constant(new Struct(Sign.PAIR.functor(symbols), new Term[] {Atom.NIL, Atom.NIL}));
        Pattern stack =
                new Pattern.Constant(new Struct(Sign.AND.functor(symbols), new Term[] {formula, symbols.atom("true")}));
        Pattern start = tree == null ? RuleSet.NO_STEP : new Pattern.Constant(tree.root);
        Goal goal = rules.call(List.of(everything, stack), place, new Patterns(symbols), start);
        return new Lowered(List.of(), new Goal.All(List.of(goal, Goal.FAIL)));
    }

    @Override
    protected Function<Struct, String> calls(Machine machine) {
        return call -> {
            Term shown = new Struct(Sign.MODELS.functor(rules.program.symbols()), Arrays.copyOf(call.args(), 2));
            String text = FormulaPrinter.print(shown, MAX_TRACED_LENGTH);
            return Sign.RULE.isSignOf(call) ? "rule (" + text + ")" : text;
        };
    }

    /** The rules report each model and then fail, so one call of the machine finds them all. */
    @Override
    protected boolean answer(Machine machine, Inspection following) {
        inspection = following;
        try {
            machine.next();
        } catch (Enough e) {
            if (settings.has(Feature.TREE)) {
                console.printLine("The truth tree is not drawn, as the search did not finish.");
            }
            return false;
        } finally {
            inspection = null;
        }
        printEnd();
        return true;
    }

    private void printEnd() {
        if (tree != null && settings.has(Feature.TREE)) {
            TreePicture.draw(tree).forEach(console::printLine);
            console.keepPicture(new Outline(
                    "Truth tree",
                    Excerpt.of(FormulaPrinter.print(formula, MAX_TRACED_LENGTH)),
                    Outline.Style.SEARCH,
                    Branches.whole(tree)));
        } else if (found == 0 && tree != null) {
            console.printLine("(no model)");
            console.explain("Why not", Outline.Style.SEARCH, Branches.whole(tree));
        } else if (found == 0) {
            console.status("(no model)");
        }
    }

    /** Is called when a branch reaches a rule that concludes {@code M /= true}. */
    void onModel(Machine machine, Term models, Term step) {
        machine.checkLimits();
        String answer =
                FormulaPrinter.print(rules.isReflective() ? models : inOrderMet(models.deref()), MAX_CLASS_LENGTH);
        console.printAnswer(answer);
        requireNonNull(inspection).noteAnswer(answer);
        if (step instanceof TruthTree.Step end) {
            end.model = Excerpt.of(answer);
        }
        found++;
        if ((explains && !console.explain("Why", Outline.Style.PROOF, Branches.leadingTo(step)))
                || found == settings.maxAnswers()) {
            throw new Enough();
        }
    }

    /** Reverses the lists of a class of models, because the rules put each new primitive at the front. */
    private static Term inOrderMet(Term models) {
        if (!(models instanceof Struct pair)) {
            return models;
        }
        Term[] lists = pair.args();
        for (int i = 0; i < lists.length; i++) {
            Lists.Parts parts = Lists.parts(lists[i]);
            Collections.reverse(parts.items());
            lists[i] = Lists.of(parts.items(), parts.end());
        }
        return new Struct(pair.functor, lists);
    }

    /** Is called when the rule at a place goes on from a step with a new formula. Returns the next step. */
    Term onStep(Term step, Term next, Place rule) {
        return (tree != null && step instanceof TruthTree.Step from) ? tree.grow(from, next, rule) : Atom.NIL;
    }
}
