package tlm.dialect.simple.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Condition;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.KernelError;
import tlm.dos.Folder;
import tlm.source.Place;
import tlm.source.Source;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Foreign;
import tlm.term.Int;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;
import tlm.vm.program.Procedure;

/**
 * Runs conditions that are known only at run time, such as the X of {@code ((holds X) X)}.
 *
 * <p>They are not interpreted. The first time that a relation is met with some number of arguments, it gets a <em>bridge</em>:
 * a clause, under a key of its own, whose body is that atom with variables for arguments, compiled like any other. A meta-call
 * looks up the key and calls the bridge through the VM's index. The bridge of {@code (OR X Y)} holds meta-calls of X and Y in
 * turn, so each control construct is written once, in {@link Lowering}.
 *
 * <p>Each call also carries the mark that a cut would go back to, and the place of the condition, for errors.
 */
public final class MetaCalls {
    /**
     * The place that is given to everything in a bridge, which has no source. {@code realPlace} finds the user's
     * condition behind it.
     */
    static final Place BRIDGE = new Place(Source.part("a condition given as data", "", Folder.current()), 0);

    /** A place, as a term that compiled code can pass on. */
    static final class Origin extends Foreign {
        private final Place place;

        Origin(Place place) {
            this.place = place;
        }

        @Override
        public String toString() {
            return place.label();
        }
    }

    /** The form of call that a bridge serves. It is open if a variable stands for any further arguments. */
    private record Shape(Relation relation, int arity, boolean isOpen, boolean isBuiltin) {}

    private final Database database;
    private final Map<Shape, Int> keys = new HashMap<>();
    private final Map<Procedure, Procedure> substitutes = new HashMap<>();
    private final Procedure solve;
    private final Procedure solveAll;
    private final Procedure bridges;
    private Place latest = BRIDGE;

    MetaCalls(Database database) {
        this.database = database;
        solve = database.program.helper("solve", 3);
        solveAll = database.program.helper("solve-all", 3);
        bridges = database.program.helper("bridge", 4);
    }

    /** The place itself, unless it is in a bridge or a built-in module: then that of the condition that led there. */
    public Place realPlace(Place place) {
        return place.equals(BRIDGE) || place.source().isBuiltIn() ? latest : place;
    }

    /** Notes the condition that is about to enter a built-in module. */
    public void noteCaller(Place caller) {
        latest = caller;
    }

    /** The place of the latest meta-call. */
    public Place latest() {
        return latest;
    }

    /** The goal that runs one condition or, if it is the rest of a body, a list of them. */
    Goal goal(Pattern term, boolean isRest, Pattern mark, Pattern origin) {
        if (solve.clauseCount() == 0) {
            defineSolve();
            defineSolveAll();
        }
        return Goals.call(isRest ? solveAll : solve, term, mark, origin);
    }

    private void defineSolve() {
        List<Pattern> v = Goals.variables(5);
        Pattern atom = v.get(0);
        Goal body = Goals.all(
                Goals.invoke(new Primitive("resolve", this::resolve), atom, v.get(2), v.get(3), v.get(4)),
                Goals.call(bridges, v.get(3), v.get(4), v.get(1), v.get(2)));
        database.program.add(
                solve, v.subList(0, 3), database.handler.guarded(body, atom, new Pattern.Variable(5)), Goals.LIBRARY);
    }

    /** The last condition is a last call, so a loop through meta-calls needs no more memory than any other. */
    private void defineSolveAll() {
        List<Pattern> v = Goals.variables(5);
        Pattern list = v.get(0);
        Pattern rest = v.get(4);
        Goal first = Goals.call(solve, v.get(3), v.get(1), v.get(2));
        Goal some = Goals.all(
                Goals.invoke(new Primitive("split", this::split), list, v.get(2), v.get(3), rest),
                new Goal.IfElse(
                        new Goal.Same(rest, Goals.NIL),
                        first,
                        Goals.all(first, Goals.call(solveAll, rest, v.get(1), v.get(2)))));
        Goal body = new Goal.IfElse(
                new Goal.Same(list, Goals.NIL),
                Goal.SUCCEED,
                database.handler.guarded(some, list, new Pattern.Variable(5)));
        database.program.add(solveAll, v.subList(0, 3), body, Goals.LIBRARY);
    }

    /** From a list of conditions and its origin, gives the first and the rest. */
    private boolean split(Machine machine, Term[] args) {
        if (!(args[0].deref() instanceof Cons cell)) {
            throw malformed(
                    args[0], ((Origin) args[1].deref()).place, "a list of conditions, such as ((keeps x y) (furry y))");
        }
        return machine.unify(args[2], cell.head) && machine.unify(args[3], cell.tail);
    }

    /** From a condition and its origin, gives the key of its bridge and its list of arguments. */
    private boolean resolve(Machine machine, Term[] args) {
        latest = ((Origin) args[1].deref()).place;
        Term atom = args[0].deref();
        Term head = atom instanceof Cons cell ? cell.head : atom;
        Term arguments = atom instanceof Cons cell ? cell.tail : Atom.NIL;
        Atom name = Terms.constant(head);
        if (name == null) {
            throw malformed(head, latest, "a condition that begins with the name of its relation, such as (keeps x y)");
        }
        Shape shape = shape(database.relation(name), Lists.parts(arguments));
        Int key = keys.get(shape);
        return machine.unify(args[2], key == null ? addBridge(shape) : key) && machine.unify(args[3], arguments);
    }

    private static KernelError malformed(Term found, Place place, String wanted) {
        String fault = found.deref() instanceof Var ? "Too many variables: by now this must be " : "This must be ";
        return new KernelError(KernelError.Code.CONTROL, place, fault + wanted + ".");
    }

    /**
     * Returns the shape of a call. If its list ends in a variable and only one length can fit, the bridge's head
     * completes the list.
     */
    private static Shape shape(Relation relation, Lists.Parts args) {
        int count = args.items().size();
        Builtin builtin = relation.activeBuiltin();
        if (builtin != null && builtin.takesList() && count >= builtin.fewest) {
            return new Shape(relation, builtin.fewest, true, true);
        } else if (builtin != null) {
            return new Shape(
                    relation,
                    args.isProper() || builtin.takesList() ? count : Math.max(count, builtin.fewest),
                    false,
                    true);
        } else if (args.isProper() || relation.isEmpty()) {
            return new Shape(relation, count, false, false);
        }
        OptionalInt arity = relation.onlyArity();
        return new Shape(relation, arity.orElse(0), arity.isEmpty(), false);
    }

    private Int addBridge(Shape shape) {
        Int key = Int.of(keys.size());
        keys.put(shape, key);
        Condition.Atomic atom = atom(shape.relation, shape.arity, shape.isOpen);
        Lowering lowering = Lowering.ofBridge(database);
        Pattern arguments = lowering.pattern(atom.asList().after(1));
        Pattern.Variable mark = lowering.fresh();
        Pattern.Variable origin = lowering.fresh();
        Goal body = shape.isOpen && !shape.isBuiltin
                ? byClauses(shape.relation, arguments, origin, lowering)
                : lowering.bridge(atom, mark, origin);
        database.program.add(
                bridges, List.of(new Pattern.Constant(key), arguments, mark, origin), List.of(), body, Goals.LIBRARY);
        return key;
    }

    private static Condition.Atomic atom(Relation relation, int arity, boolean isOpen) {
        List<Item> args = IntStream.range(0, arity)
                .<Item>mapToObj(i -> new Item.Variable(BRIDGE, Item.Variable.nameAfter(i)))
                .toList();
        Item tail = isOpen ? new Item.Variable(BRIDGE, Item.Variable.nameAfter(arity)) : null;
        return new Condition.Atomic(new Item.Word(BRIDGE, relation.name.name(), false, relation.name), args, tail);
    }

    /**
     * Solves a call whose number of arguments is unknown. No single procedure covers it, so each entry is read in turn
     * and its body is run.
     */
    private Goal byClauses(Relation relation, Pattern arguments, Pattern origin, Lowering lowering) {
        Pattern.Variable mark = lowering.fresh();
        Pattern cursor = lowering.fresh();
        Pattern body = lowering.fresh();
        Primitive start = new Primitive("clauses", (machine, args) -> {
            Term first = database.clauses.start(relation, args[0]);
            return first != null && machine.unify(args[1], first);
        });
        Pattern clause = Goals.cell(Goals.cell(new Pattern.Constant(relation.name), arguments), body);
        return Goals.all(
                new Goal.Mark(mark, false),
                Goals.invoke(start, arguments, cursor),
                database.clauses.each(cursor, clause, lowering.fresh(), lowering.fresh()),
                goal(body, true, mark, origin));
    }

    /**
     * What to call in place of a procedure whose relation is empty: the built-in relation that it no longer hides, or else the
     * error handler.
     */
    public Procedure substitute(Procedure procedure, Relation relation, Place caller) {
        latest = caller;
        return substitutes.computeIfAbsent(procedure, unused -> {
            Procedure substitute = database.program.helper(procedure.name(), procedure.arity());
            List<Pattern> args = Goals.variables(procedure.arity());
            Pattern atom = Goals.cell(new Pattern.Constant(relation.name), Pattern.list(args, Goals.NIL));
            Pattern.Variable mark = new Pattern.Variable(args.size());
            Goal body = relation.builtin == null
                    ? database.handler.call(KernelError.Code.UNDEFINED, atom)
                    : Goals.all(
                            new Goal.Mark(mark, false),
                            goal(atom, false, mark, new Pattern.Constant(new Origin(caller))));
            database.program.add(substitute, args, body, Goals.LIBRARY);
            return substitute;
        });
    }
}
