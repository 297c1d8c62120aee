package tlm.dialect.logos.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.logos.search.CaseSplitter.End;
import tlm.term.Atom;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Site;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;
import tlm.vm.trail.Frame;

/**
 * The goals by which compiled code controls a {@link LogosRuntime}.
 *
 * <p>A primitive that suspends, redirects or branches the search takes the machine's continuation for its own, so it
 * must be the last goal of its clause. {@link #procedure} makes a procedure that guarantees this.
 */
public final class Library {
    /** The value to which {@link #match} binds its flag when the terms match. */
    private static final Term YES = Int.of(1);

    public static final Site BUILT_IN = () -> "LOGOS";
    private static final Primitive DIFFER = new Primitive(
            "differ", (machine, args) -> LogosRuntime.of(machine).solver.forbid(args[0], args[1]));
    private static final Primitive JOIN = new Primitive(
            "join", (machine, args) -> LogosRuntime.of(machine).coroutines.join((Var) args[0], (Var) args[1]));
    private static final Primitive OPEN = new Primitive("open_negation", (machine, args) -> {
        Term free = Lists.of(Arrays.asList(args).subList(1, args.length), Atom.NIL);
        LogosRuntime.of(machine).negations.open(free, ((Int) args[0].deref()).value);
        return true;
    });
    private static final Primitive BEGIN = new Primitive("begin_search", (machine, args) -> {
        LogosRuntime.of(machine).negations.beginSearch();
        return true;
    });
    private static final Primitive PROVED = new Primitive("add_proof", (machine, args) -> {
        LogosRuntime.of(machine).negations.addProof();
        return false;
    });

    /**
     * The Java body of a {@link #procedure}. It receives its own procedure, so that it can wait and be called again.
     */
    public interface Body {
        boolean run(Machine machine, Procedure self, Term[] args);
    }

    private final Program program;
    final Procedure join;
    private final Procedure match;

    public Library(Program program) {
        this.program = program;
        join = procedure("join", 2, (machine, self, args) -> JOIN.body().run(machine, args));
        match = procedure("match", 3, (machine, self, args) -> match(machine, args));
    }

    /** Makes a procedure whose only goal, and therefore its last, runs the body. */
    public Procedure procedure(String name, int arity, Body body) {
        return procedure(program.helper(name, arity), name, body, null);
    }

    /**
     * Gives an existing helper a clause whose only goal runs the body. The callee, if not null, is the procedure that
     * the body usually calls, and is used only in listings.
     */
    public Procedure procedure(Procedure procedure, String action, Body body, @Nullable Procedure callee) {
        int arity = procedure.arity();
        Primitive primitive =
                new Primitive(action, (machine, args) -> body.run(machine, procedure, args), false, callee);
        program.add(procedure, variables(arity), new Goal.Invoke(primitive, variables(arity)), BUILT_IN);
        return procedure;
    }

    public static List<Pattern> variables(int count) {
        return IntStream.range(0, count)
                .<Pattern>mapToObj(Pattern.Variable::new)
                .toList();
    }

    /** The goal that keeps two terms different. The right one may be a constant with universal variables. */
    public static Goal differ(Pattern left, Pattern right) {
        return new Goal.Invoke(DIFFER, List.of(left, right));
    }

    /**
     * A goal that runs {@code then} where the terms are an instance of the pattern, and succeeds where they are not.
     * The pattern's variables are universal, and the flag is a variable that the clause does not otherwise use.
     */
    public Goal ifMatching(Pattern terms, Term pattern, Pattern.Variable flag, Goal then) {
        return new Goal.All(List.of(
                new Goal.Call(match, List.of(terms, new Pattern.Constant(pattern), flag)),
                new Goal.IfElse(new Goal.Same(flag, new Pattern.Constant(YES)), then, Goal.SUCCEED)));
    }

    private static boolean match(Machine machine, Term[] args) {
        CaseSplitter cases = LogosRuntime.of(machine).cases;
        CaseSplitter.Step inside = () -> machine.unify(args[2], YES) ? End.SUCCEED : End.FAIL;
        return cases.run(cases.match(args[0], args[1], inside, End.SUCCEED));
    }

    /** The parallel conjunction of two calls, which must end its clause. The supplier gives unused variables. */
    public Goal both(Goal.Call left, Goal.Call right, Supplier<Pattern.Variable> newVariable) {
        List<Pattern> ended = List.of(newVariable.get(), newVariable.get());
        List<Pattern> args = Stream.of(ended, left.args(), right.args())
                .flatMap(List::stream)
                .toList();
        Primitive spawn = new Primitive(
                "spawn " + right.procedure(),
                (machine, values) -> spawn(LogosRuntime.of(machine), left.procedure(), right.procedure(), values),
                false,
                right.procedure());
        return new Goal.All(List.of(new Goal.Invoke(spawn, args), left, new Goal.Invoke(JOIN, ended)));
    }

    /** The values are the two variables that mark the sides' ends, and then the arguments of each side. */
    private static boolean spawn(LogosRuntime runtime, Procedure left, Procedure right, Term[] values) {
        List<Term> all = Arrays.asList(values);
        int split = 2 + left.arity();
        runtime.coroutines.spawn(
                new Side(left, all.subList(2, split), (Var) values[0]),
                new Side(right, all.subList(split, values.length), (Var) values[1]),
                runtime.scheduler.continuation());
        return true;
    }

    public static List<Pattern> before(Pattern first, List<Pattern> others) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
    }

    /**
     * Makes a procedure the negation of a goal. Its first argument is a budget, 0 at first, and the others are the goal's
     * free variables.
     */
    public void defineNegation(Procedure procedure, List<Pattern> head, Goal goal, Site site) {
        Primitive conclude = new Primitive("conclude", (machine, args) -> {
            LogosRuntime runtime = LogosRuntime.of(machine);
            Frame after = runtime.scheduler.continuation();
            return runtime.negations.conclude(budget -> {
                Term[] next = args.clone();
                next[0] = Int.of(budget);
                return runtime.scheduler.calling(procedure, next, after);
            });
        });
        Goal search =
                new Goal.All(List.of(new Goal.Invoke(BEGIN, List.of()), goal, new Goal.Invoke(PROVED, List.of())));
        Goal body = new Goal.All(
                List.of(new Goal.Invoke(OPEN, head), new Goal.Any(List.of(search, new Goal.Invoke(conclude, head)))));

        program.add(procedure, head, body, site);
    }
}
