package tlm.dialect.logos.compile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import tlm.dialect.logos.compile.Conjunctions.Side;
import tlm.dialect.logos.search.Library;
import tlm.dialect.logos.syntax.Builtin;
import tlm.dialect.logos.syntax.Formula;
import tlm.dialect.logos.syntax.Formula.Connective;
import tlm.dialect.logos.syntax.FreeVariables;
import tlm.dialect.logos.syntax.Variables;
import tlm.term.Int;
import tlm.vm.Site;
import tlm.vm.debug.GoalTemplate.Sort;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Precondition;
import tlm.vm.program.Procedure;

/**
 * Turns the formulae of one sentence into goals. A negation moves inward until it meets an atomic formula, which becomes a
 * call of its twin, or a conjunction or a quantifier, which becomes an inner search. Negating a conjunction part by part
 * would give overlapping answers, and so exponentially many proofs.
 */
public final class Lowering {

    private static final Pattern FIRST_BUDGET = new Pattern.Constant(Int.of(0));

    private final Database database;
    private final Conjunctions conjunctions;
    private final String owner;
    final Site site;
    final GoalTemplates probes;
    private final FreeVariables free = new FreeVariables();
    private final IdentityHashMap<Formula, Goal.Call> plainHelpers = new IdentityHashMap<>(2);
    private final IdentityHashMap<Formula, Goal.Call> negatedHelpers = new IdentityHashMap<>(2);
    private int nextVariable;

    /** {@code owner} is the name that helper procedures get. */
    public Lowering(Database database, String owner, Variables variables, Site site) {
        this(database, owner, variables, variables.count(), site);
    }

    /** The count may be more than that of the variables that have names. */
    Lowering(Database database, String owner, Variables variables, int variableCount, Site site) {
        this.database = database;
        probes = new GoalTemplates(database.needProbes, variables);
        conjunctions = new Conjunctions(database, this);
        this.owner = owner;
        this.site = site;
        nextVariable = variableCount;
    }

    Pattern.Variable newVariable() {
        return new Pattern.Variable(nextVariable++);
    }

    public Goal question(Formula formula) {
        return probes.question(goal(formula, true));
    }

    /** The goal for a formula, or for its negation if {@code holds} is false. */
    Goal goal(Formula formula, boolean holds) {
        if (formula instanceof Formula.Truth truth) {
            return truth == Formula.Truth.of(holds) ? Goal.SUCCEED : Goal.FAIL;
        } else if (formula instanceof Formula.Atomic atom) {
            return atomic(atom, holds);
        } else if (formula instanceof Formula.Relation relation) {
            boolean isDisequation = relation.isConstraint() && (relation.sign() == Formula.Sign.EQUAL) != holds;
            return probes.around(
                    relation(relation, holds), relation, holds, isDisequation ? Sort.CONSTRAINT : Sort.BUILT_IN);
        } else if (formula instanceof Formula.Is is) {
            return probes.around(
                    database.builtins.is(is, is.holds() == holds),
                    is,
                    holds,
                    is.holds() == holds ? Sort.BUILT_IN : Sort.CONSTRAINT);
        } else if (formula instanceof Formula.Not not) {
            return goal(not.formula(), !holds);
        } else if (formula instanceof Formula.Junction junction) {
            return junction(junction, holds);
        } else if (formula instanceof Formula.Quantified quantified) {
            return quantified(quantified, holds);
        }
        return formula instanceof Formula.Implication implication
                ? implication(implication, holds)
                : equivalence((Formula.Equivalence) formula, holds);
    }

    /** Lowers a quantifier. To prove that a formula holds for every value, it searches for a value for which it does not. */
    private Goal quantified(Formula.Quantified it, boolean holds) {
        boolean isAboutAll = it.isUniversal() == holds;
        Goal instance = probes.instances(goal(it.body(), holds != isAboutAll), it.variables());
        if (isAboutAll) {
            return probes.around(
                    refutation(patterns(free.of(it)), instance), it, holds, holds ? Sort.UNIVERSAL : Sort.REFUTATION);
        }
        return probes.around(instance, it, holds, Sort.EXISTENTIAL);
    }

    private Goal atomic(Formula.Atomic atom, boolean holds) {
        Builtin builtin = Builtin.of(atom.name(), atom.args().size()).orElse(null);
        if (builtin != null) {
            Goal goal = database.builtins.goal(builtin, atom);
            Goal probed = probes.around(goal, atom, true, Sort.BUILT_IN);
            return holds ? probed : refutation(atom, false, probed);
        }
        Definition definition = database.definition(atom);
        Goal call = new Goal.Call(holds ? definition.procedure : database.twin(definition), atom.args());
        return probes.around(call, atom, holds, holds ? Sort.CLAIM : Sort.REFUTATION);
    }

    private Goal relation(Formula.Relation relation, boolean holds) {
        if (!relation.isConstraint()) {
            return new Arithmetic(database.evaluator, relation, this::newVariable).goal(holds);
        }
        return (relation.sign() == Formula.Sign.EQUAL) == holds
                ? new Goal.Unify(relation.left(), relation.right())
                : Library.differ(relation.left(), relation.right());
    }

    private Goal junction(Formula.Junction junction, boolean holds) {
        Connective connective = junction.connective();
        if (connective.isConjunction() && !holds) {
            return refutation(junction, false, junction(junction, true));
        } else if (connective.isParallel() && connective.isConjunction() == holds) {
            return parallel(
                    holds
                            ? junction.parts()
                            : junction.parts().stream().map(Lowering::denial).toList());
        } else if (!connective.isConjunction() && holds) {
            return alternatives(junction, junction.parts(), connective.isParallel());
        }
        List<Goal> goals = new ArrayList<>();
        for (Formula part : junction.parts()) {
            goals.add(goal(part, holds));
        }
        return new Goal.All(goals);
    }

    /**
     * Lowers a disjunction. With probes, no alternative is skipped in advance, so that a tree can show the test that
     * fails.
     */
    private Goal alternatives(Formula whole, List<Formula> parts, boolean isFair) {
        Goal.Call call = helper(free.of(whole), List.of());
        call.procedure().setFair(isFair);
        for (int i = 0; i < parts.size(); i++) {
            List<Precondition> tests = database.needProbes ? List.of() : Preconditions.of(parts.get(i));
            database.program.add(
                    call.procedure(),
                    call.args(),
                    tests,
                    probes.alternative(i, parts.size(), goal(parts.get(i), true)),
                    site);
        }
        return database.needProbes
                ? probes.choice(whole, call)
                : ExclusiveBranch.of(parts).map(branch -> decided(branch, call)).orElse(call);
    }

    private Goal decided(ExclusiveBranch it, Goal general) {
        Goal test = Arithmetic.comparison(it.test(), it.test().left(), it.test().right(), true);
        return new Goal.IfElse(
                Arithmetic.areNumbers(it.test()),
                new Goal.IfElse(test, goal(it.rest(), true), goal(it.otherwise(), true)),
                general);
    }

    /**
     * Reads an implication as "never the condition without the consequence", so the consequence is tried only where the
     * condition holds.
     */
    private Goal implication(Formula.Implication it, boolean holds) {
        if (holds && it.condition().isConstraint()) {
            Formula met = new Formula.Junction(Connective.THEN, it.parts());
            return alternatives(it, List.of(it.condition().negated(), met), true);
        }
        Goal exception = parallel(List.of(it.condition(), denial(it.consequence())));
        return holds ? refutation(it, true, exception) : exception;
    }

    /** Each side is compiled once each way, or nested equivalences would double at every level. */
    private Goal equivalence(Formula.Equivalence it, boolean holds) {
        List<Goal> cases = new ArrayList<>();
        for (boolean left : List.of(true, false)) {
            cases.add(conjunctions.inOrder(List.of(shared(it.left(), left), shared(it.right(), left == holds))));
        }
        return helper(free.of(it), cases);
    }

    private Side shared(Formula formula, boolean holds) {
        IdentityHashMap<Formula, Goal.Call> helpers = holds ? plainHelpers : negatedHelpers;
        Goal.Call call = helpers.get(formula);
        if (call == null) {
            call = helper(free.of(formula), List.of(goal(formula, holds)));
            helpers.put(formula, call);
        }
        return new Side(call, free.of(formula), null);
    }

    /**
     * Lowers a parallel conjunction. Constraints go first: they end at once, and can only shorten the other searches.
     */
    private Goal parallel(List<Formula> parts) {
        List<Goal> goals = new ArrayList<>();
        List<Formula> formulae = new ArrayList<>();
        List<Side> sides = new ArrayList<>();
        for (Formula part : Conjunctions.conjuncts(new Formula.Junction(Connective.AND, parts))) {
            if (part.isConstraint()) {
                goals.add(goal(part, true));
            } else {
                Formula test = part instanceof Formula.Not not && !not.formula().isConstraint() ? not.formula() : part;
                Goal ready = test instanceof Formula.Relation relation ? Arithmetic.readiness(relation) : null;
                formulae.add(part);
                sides.add(new Side(goal(part, true), free.of(part), ready));
            }
        }
        goals.add(conjunctions.inAnyOrder(formulae, sides));
        return new Goal.All(goals);
    }

    private static Formula denial(Formula formula) {
        return formula.isConstraint() ? formula.negated() : new Formula.Not(formula);
    }

    Goal together(List<Side> sides) {
        return conjunctions.inOrder(sides);
    }

    /** The call of a new, fair procedure with these bodies. */
    Goal.Call helper(BitSet variables, List<Goal> bodies) {
        List<Pattern> head = patterns(variables);
        Procedure procedure = database.program.helper(owner, head.size());
        procedure.setFair(true);
        bodies.forEach(body -> database.program.add(procedure, head, body, site));
        return new Goal.Call(procedure, head);
    }

    /** Shows that a formula holds, or that it does not, by finding no proof of the opposite. */
    private Goal refutation(Formula formula, boolean holds, Goal opposite) {
        Goal goal = refutation(patterns(free.of(formula)), probes.instances(opposite, List.of()));
        return probes.around(goal, formula, holds, holds ? Sort.UNIVERSAL : Sort.REFUTATION);
    }

    /** The negation of a goal by an inner search. The goal's other variables are existential, inside the negation. */
    Goal refutation(List<Pattern> variables, Goal goal) {
        Procedure procedure = database.program.helper(owner, variables.size() + 1);
        database.library.defineNegation(procedure, Library.before(newVariable(), variables), goal, site);
        return new Goal.Call(procedure, Library.before(FIRST_BUDGET, variables));
    }

    private static List<Pattern> patterns(BitSet variables) {
        return variables.stream().<Pattern>mapToObj(Pattern.Variable::new).toList();
    }
}
