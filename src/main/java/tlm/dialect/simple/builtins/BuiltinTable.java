package tlm.dialect.simple.builtins;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.compile.Abort;
import tlm.dialect.simple.compile.Builtins;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Goals;
import tlm.dialect.simple.compile.Terms;
import tlm.dialect.simple.syntax.Builtin;
import tlm.source.Place;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Numbers;
import tlm.term.Quote;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Goal;
import tlm.vm.ir.Kind;
import tlm.vm.ir.Pattern;
import tlm.vm.ir.Primitive;

/** Gives the goal for each built-in relation, from the class of its topic. */
public final class BuiltinTable implements Builtins {
    private final Database database;
    private final Devices devices;
    private final CommandBuiltins.Runner commands;
    private final ListBuiltins lists;

    public BuiltinTable(Database database, Devices devices, CommandBuiltins.Runner commands) {
        this.database = database;
        this.devices = devices;
        this.commands = commands;
        lists = new ListBuiltins(database.program);
    }

    @Override
    public Goal goal(Use use, List<Pattern> args, Supplier<Pattern.Variable> fresh) {
        Builtin builtin = use.builtin();
        return switch (builtin) {
            case CUT, SOLVE, ONCE, NOT, OR, IF, FORALL, ISALL, APPLY, EQUALS ->
                throw new IllegalArgumentException("Lowering compiles " + builtin);
            case FAIL -> Goal.FAIL;
            case COMMENT -> Goal.SUCCEED;
            case ABORT, QUIT ->
                acting(use, args, (machine, terms) -> {
                    throw new Abort(builtin == Builtin.QUIT);
                });
            case SUM, TIMES, INT, SIGN, LESS, PROD, BELOW, ABOVE, AT_MOST, AT_LEAST, PLUS, MINUS, MULTIPLY, DIVIDE ->
                pure(use, args, new Arithmetic(builtin, use.place(), use.notation()));
            case RND -> acting(use, args, (machine, terms) -> random(use, machine, terms));
            case EQ -> new Goal.Unify(args.get(0), args.get(1));
            case CONS -> new Goal.Unify(args.get(2), Goals.cell(args.get(0), args.get(1)));
            case VAR -> new Goal.IsKind(Kind.VARIABLE, args.get(0));
            case CON -> new Goal.IsKind(Kind.NAME, args.get(0));
            case NUM, LST, SYS, DEFINED, TRUE_OF -> pure(use, args, (machine, terms) -> test(use, terms[0].deref()));
            case STRINGOF, CHAROF -> pure(use, args, new Spellings(builtin, use.place(), database.modules));
            case APPEND, ON -> lists.goal(use, args);
            case NAMES ->
                pure(
                        use,
                        args,
                        (machine, terms) ->
                                machine.unify(terms[1], new Quote(Picture.of(terms[0], machine, use.place()))));
            case SPACE ->
                pure(use, args, (machine, terms) -> machine.unify(terms[0], Int.of(machine.freeMemory() / 1024)));
            case IS_TOLD ->
                new IsTold(devices, database.modules, use.place()).goal(args.get(0), fresh.get(), fresh.get());
            case PARSE_ATOM, PARSE_CONDITION, PARSE_CONDITIONS, PARSE_SENTENCE, LISTING_OF ->
                pure(use, args, new Translators(use, database));
            case FIND_COLON ->
                acting(
                        use,
                        args,
                        (machine, terms) ->
                                new Translators(use, database).findColon(machine, terms, devices.console()));
            case P,
                    PP,
                    R,
                    RFILL,
                    EDIT_CLAUSE,
                    OPEN,
                    CREATE,
                    CLOSE,
                    ERA,
                    READ,
                    INTOK,
                    W,
                    WRITE,
                    SEEK,
                    LISTP,
                    LIST,
                    SAVE -> acting(use, args, new IoBuiltins(use, database, devices));
            case CL, ADDCL, DELCL, KILL -> new ClauseBuiltins(use, database).goal(args, fresh);
            case CRMOD, OPMOD, CLMOD -> acting(use, args, new ModuleBuiltins(use, database));
            case CMOD, DICT, RESERVED -> pure(use, args, new ModuleBuiltins(use, database));
            case LOAD,
                    EVALUATE,
                    ADD,
                    DELETE,
                    EDIT,
                    ACCEPT,
                    KILL_RELATION,
                    LIST_SENTENCES,
                    LOAD_SENTENCES,
                    SAVE_SENTENCES,
                    FUNCTION,
                    IS,
                    WHICH,
                    ALL,
                    ONE -> new CommandBuiltins(use, database, commands).goal(args, fresh);
        };
    }

    private static Goal pure(Use use, List<Pattern> args, Primitive.Body body) {
        return new Goal.Invoke(new Primitive(use.builtin().word, body), args);
    }

    private static Goal acting(Use use, List<Pattern> args, Primitive.Body body) {
        return new Goal.Invoke(Primitive.withEffects(use.builtin().word, body), args);
    }

    /** With two arguments it gives a whole number below the second. With one, that is the seed of the numbers to come. */
    private boolean random(Use use, Machine machine, Term[] args) {
        Term bound = args[args.length - 1].deref();
        if (bound instanceof Var) {
            throw use.tooManyVariables();
        } else if (!Numbers.isNumber(bound)) {
            return false;
        } else if (args.length == 1) {
            devices.dice().reseed(Numbers.big(bound).longValue());
            return true;
        }
        return devices.dice()
                .roll(BigInteger.ZERO, Numbers.big(bound).subtract(BigInteger.ONE))
                .filter(number -> machine.unify(args[0], number))
                .isPresent();
    }

    /** For {@code true-of} this is only the check of its relation, which {@link Lowering} follows with the call. */
    private boolean test(Use use, Term term) {
        return switch (use.builtin()) {
            case NUM -> Arithmetic.isNumber(term);
            case LST -> term instanceof Cons || term == Atom.NIL;
            case SYS -> isInKernel(Terms.constant(term instanceof Cons atom ? atom.head : term));
            default -> {
                if (term instanceof Var) {
                    throw use.tooManyVariables();
                }
                Atom name = Terms.constant(term);
                yield name != null
                        && (use.builtin() == Builtin.TRUE_OF
                                || !database.relation(name).isEmpty());
            }
        };
    }

    private boolean isInKernel(@Nullable Atom name) {
        Builtin builtin = name == null ? null : database.relation(name).activeBuiltin();
        return builtin != null && builtin.isInKernel();
    }

    @Override
    public Primitive earlyNegationWarning(Place place, List<String> names) {
        return devices.warnings().ofEarlyNegation(place, names);
    }
}
