package tlm.dialect.simple.builtins;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.FileParser;
import tlm.dialect.simple.syntax.Sentence;
import tlm.dos.Resources;
import tlm.dos.input.Key;
import tlm.session.library.Misuse;
import tlm.session.library.ScreenOperations;
import tlm.session.library.TermOrder;
import tlm.source.DiagnosticException;
import tlm.source.Diagnostics;
import tlm.source.Source;
import tlm.source.Words;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Numbers;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.Cancellation;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Primitive;

/**
 * The modules that come with SIMPLE, which {@code Load} finds if the folder has no file of the name. Their relations are kept
 * out of the workspace, and stand in only for those that it does not define. Some are sentences, and the others are Java.
 */
public final class LibraryModules {
    public static final List<String> NAMES = List.of("lists", "numbers", "text", "screen");

    /** A relation that is written in Java. It has effects if it prints, reads or draws a random number. */
    private record Native(String name, int arity, boolean acts, Primitive.Body body) {}

    private final Database database;
    private final Devices devices;

    public LibraryModules(Database database, Devices devices) {
        this.database = database;
        this.devices = devices;
    }

    private static List<Sentence> sentencesOf(String module) {
        return Resources.text(LibraryModules.class, module + ".sim").stream()
                .flatMap(text ->
                        FileParser.parse(Source.builtIn(module + ".sim", text), new Diagnostics(), new Cancellation())
                                .stream())
                .map(entry -> ((Command.Plain) entry).sentence())
                .toList();
    }

    public void load(String module) {
        if (database.library.begin(module)) {
            sentencesOf(module).forEach(sentence -> database.library.add(module, sentence));
            for (Native each : nativesOf(module)) {
                database.library.add(
                        module, each.name, each.arity, new Primitive(each.name, reporting(each), each.acts, null));
            }
        }
    }

    /** Returns the names of a module's public relations. */
    public List<String> relationsOf(String module) {
        return Stream.concat(
                        sentencesOf(module).stream().map(Sentence::relation),
                        nativesOf(module).stream().map(Native::name))
                .filter(name -> !name.startsWith(module + "-"))
                .distinct()
                .toList();
    }

    /** Returns the module that has a relation of this name. */
    public Optional<String> offering(String relation) {
        return NAMES.stream()
                .filter(module -> relationsOf(module).contains(relation))
                .findFirst();
    }

    private Primitive.Body reporting(Native relation) {
        return (machine, args) -> {
            try {
                return relation.body.run(machine, args);
            } catch (Misuse misuse) {
                throw new DiagnosticException(
                        database.metaCalls.latest(), relation.name + " " + misuse.getMessage() + ".");
            }
        };
    }

    private List<Native> nativesOf(String module) {
        ScreenOperations screen = new ScreenOperations(devices.console());
        return switch (module) {
            case "lists" ->
                List.of(
                        new Native(
                                "before",
                                2,
                                false,
                                (machine, args) -> order(machine).compare(args[0], args[1]) < 0),
                        ofList("max-of", (machine, items) -> items.stream().max(order(machine))),
                        ofList("min-of", (machine, items) -> items.stream().min(order(machine))),
                        ofList(
                                "sorted-from",
                                (machine, items) ->
                                        Optional.of(list(items.stream().sorted(order(machine))))),
                        ofList(
                                "distinct-from",
                                (machine, items) ->
                                        Optional.of(list(items.stream().filter(new TreeSet<>(order(machine))::add)))));
            case "numbers" -> List.of(new Native("random", 3, true, this::random));
            case "text" ->
                List.of(
                        new Native(
                                "letters-of",
                                2,
                                false,
                                (machine, args) -> pieces(
                                        machine,
                                        args,
                                        "",
                                        text -> text.codePoints().mapToObj(Character::toString))),
                        new Native(
                                "words-of",
                                2,
                                false,
                                (machine, args) -> pieces(machine, args, " ", text -> Words.in(text).stream())),
                        new Native("typed", 1, true, this::typed));
            default ->
                List.of(
                        new Native("clear", 0, true, (machine, args) -> screen.clear()),
                        new Native("at", 2, true, (machine, args) -> screen.at(args[0], args[1])),
                        new Native("colour", 2, true, (machine, args) -> screen.colour(args[0], args[1])),
                        new Native("wait", 1, true, (machine, args) -> screen.delay(args[0])),
                        new Native("pressed", 1, true, this::pressed));
        };
    }

    private static Comparator<Term> order(Machine machine) {
        Runnable limits = machine::checkLimits;
        return (a, b) -> {
            limits.run();
            return TermOrder.compare(a, b, limits);
        };
    }

    /** Makes a relation whose first argument is worked out from the list that is its second. */
    private static Native ofList(String name, BiFunction<Machine, List<Term>, Optional<Term>> function) {
        return new Native(
                name,
                2,
                false,
                (machine, args) -> function.apply(machine, Misuse.items(args[1], "its list"))
                        .filter(result -> machine.unify(args[0], result))
                        .isPresent());
    }

    private static Term list(Stream<? extends Term> items) {
        return Lists.of(items.toList(), Atom.NIL);
    }

    private boolean random(Machine machine, Term[] args) {
        return devices.dice()
                .roll(Misuse.whole(args[0], "its lowest number"), Misuse.whole(args[1], "its highest number"))
                .filter(number -> machine.unify(args[2], number))
                .isPresent();
    }

    /** Takes a constant or a number apart, or puts one together. */
    private boolean pieces(Machine machine, Term[] args, String between, Function<String, Stream<String>> splitter) {
        Term whole = args[1].deref();
        if (!(whole instanceof Var)) {
            return !(whole instanceof Cons)
                    && machine.unify(
                            args[0],
                            list(splitter.apply(AnswerFormatter.constant(whole, null))
                                    .map(this::constant)));
        }
        return machine.unify(
                whole,
                constant(Misuse.items(args[0], "its list or its text").stream()
                        .map(piece -> AnswerFormatter.constant(Misuse.known(piece, "each item of its list"), null))
                        .collect(Collectors.joining(between))));
    }

    /** Digits make a number, as they would if they were typed. */
    private Term constant(String text) {
        return text.length() <= Numbers.MAX_DIGITS && text.matches("-?[0-9]++")
                ? Numbers.parse(text)
                : database.modules.current().atom(text);
    }

    private boolean typed(Machine machine, Term[] args) {
        String line = devices.console().readLine("");
        if (line == null) {
            throw new Misuse("is waiting for something to be typed, but the input has ended");
        }
        return machine.unify(args[0], constant(line));
    }

    /** Reads a key if one is waiting. It gives the character that the key types, or else the key's name, such as Up. */
    private boolean pressed(Machine machine, Term[] args) {
        Key key = devices.console().pollKey();
        return key != null
                && machine.unify(args[0], constant(key.isTyping() ? Character.toString(key.character()) : key.name()));
    }
}
