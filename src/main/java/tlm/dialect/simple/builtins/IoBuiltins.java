package tlm.dialect.simple.builtins;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.compile.Builtins;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Entry;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.compile.Terms;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.ItemWriter;
import tlm.dialect.simple.syntax.Reader;
import tlm.dialect.simple.syntax.Sentence;
import tlm.dos.ClauseFiles;
import tlm.dos.TextFile;
import tlm.term.Cons;
import tlm.term.Int;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Primitive;

/** The relations that print and read, at the console and in files. */
record IoBuiltins(Builtins.Use use, Database database, Devices devices) implements Primitive.Body {
    /** The names of the console and of the printer. What is sent to the printer is shown too, where the log can take it. */
    private static final Set<String> CONSOLE = Set.of("CON:", "LST:");

    /** The length of a CP/M record, in which {@code SEEK} counts. */
    private static final int BLOCK = 128;

    @Override
    public boolean run(Machine machine, Term[] args) {
        switch (use.builtin()) {
            case P -> devices.console().print(plain(machine, args[0]));
            case PP -> {
                String text = plain(machine, args[0]);
                devices.console()
                        .print(text.endsWith("\n") && use.notation() == Notation.SENTENCE ? text : text + "\n");
            }
            case R -> {
                return unify(machine, args[0], devices.keyboard().readTerm(use.notation(), use.place()));
            }
            case RFILL -> {
                return refill(machine, args[0], args[1]);
            }
            case EDIT_CLAUSE -> {
                return editClause(machine, args);
            }
            case LIST -> list(machine, args[0], devices.console()::printLine);
            default -> {
                return withFile(machine, use.constant(args[0]).name(), args);
            }
        }
        return true;
    }

    /** A variable that keeps its name in the edited text is the variable that was offered. */
    private boolean refill(Machine machine, Term offered, Term result) {
        Terms terms = new Terms(machine);
        Item item = terms.item(offered, Notation.CLAUSE, use.place());
        Item edited = edited(item instanceof Item.Group list ? list.items() : List.of(item));
        return machine.unify(result, terms.term(edited, database.modules.current()));
    }

    private Item edited(List<Item> items) {
        devices.keyboard().offer(ItemWriter.keeping(Notation.CLAUSE).items(items), use.place());
        return devices.keyboard().readTerm(Notation.CLAUSE, use.place());
    }

    /** The old clause goes only once the new one has been added. Returns false if there is no such clause. */
    private boolean editClause(Machine machine, Term[] args) {
        Relation relation = database.relation(use.constant(args[0]));
        database.requireChangeable(relation, use.place());
        int number = use.count(
                args.length > 1
                        ? args[1]
                        : new Terms(machine)
                                .term(
                                        devices.keyboard().readTerm(Notation.CLAUSE, use.place()),
                                        database.modules.current()));
        Entry old = relation.at(number - 1L);
        if (old == null) {
            return false;
        }
        Terms terms = new Terms(machine);
        Item shown = terms.item(new Terms(machine).term(old.clause(), old.module), Notation.CLAUSE, use.place());
        Sentence fresh = Sentence.ofClause(edited(List.of(shown)));
        machine.noteChangeOfProgram();
        database.add(fresh, fresh.relation().equals(old.sentence().relation()) ? number : Database.LAST);
        database.remove(old);
        return true;
    }

    private String plain(Machine machine, Term list) {
        return TextFile.withLineFeeds(new AnswerFormatter(machine, use.place()).spread(list, null));
    }

    private String quoted(Machine machine, Term list) {
        return new AnswerFormatter(machine, use.place()).spread(list, Notation.CLAUSE);
    }

    private boolean unify(Machine machine, Term target, @Nullable Item item) {
        return item != null && machine.unify(target, new Terms(machine).term(item, database.modules.current()));
    }

    private void list(Machine machine, Term what, Consumer<String> lines) {
        new Selection(database, use).listing(what).forEach(line -> {
            machine.checkLimits();
            lines.accept(line);
        });
    }

    private boolean withFile(Machine machine, String name, Term[] args) {
        boolean isConsole = CONSOLE.contains(name.toUpperCase(Locale.ROOT));
        try {
            return switch (use.builtin()) {
                case W, WRITE, LISTP, SAVE -> write(name, isConsole, textToWrite(machine, args));
                case READ, INTOK ->
                    unify(
                            machine,
                            args[1],
                            isConsole ? readTyped() : read(devices.files().get(name)));
                case SEEK -> !isConsole && seek(machine, devices.files().get(name), args[1].deref());
                default -> isConsole || manage(name);
            };
        } catch (IOException e) {
            throw OpenFiles.error("use", ClauseFiles.withExtension(name), e, use.place());
        }
    }

    private String textToWrite(Machine machine, Term[] args) {
        if (use.builtin() == Builtin.W) {
            return plain(machine, args[1]);
        } else if (use.builtin() == Builtin.WRITE) {
            return quoted(machine, args[1]) + "\n";
        }
        StringBuilder text = new StringBuilder();
        Term what = args.length > 1 ? args[1] : database.modules.workspace.atom(Selection.ALL);
        list(machine, what, line -> text.append(line).append('\n'));
        return text.toString();
    }

    private boolean write(String name, boolean isConsole, String text) throws IOException {
        if (isConsole) {
            devices.console().print(text);
        } else if (use.builtin() == Builtin.SAVE) {
            devices.files().create(name).write(text);
            devices.files().close(name);
        } else {
            devices.files().get(name).write(text);
        }
        return true;
    }

    private Item readTyped() {
        Keyboard keyboard = devices.keyboard();
        return use.builtin() == Builtin.READ
                ? keyboard.readTerm(Notation.CLAUSE, use.place())
                : keyboard.readToken(use.place());
    }

    private @Nullable Item read(OpenFile file) {
        return file.read(use.builtin() == Builtin.READ ? Reader::item : Reader::token);
    }

    private boolean seek(Machine machine, OpenFile file, Term position) {
        if (position instanceof Cons pair && !(pair.head.deref() instanceof Var)) {
            file.seek((long) use.count(pair.head) * BLOCK + use.count(pair.tail));
            return true;
        }
        return machine.unify(position, new Cons(Int.of(file.position() / BLOCK), Int.of(file.position() % BLOCK)));
    }

    private boolean manage(String name) throws IOException {
        boolean exists = true;
        switch (use.builtin()) {
            case OPEN -> exists = devices.files().open(name);
            case ERA -> exists = devices.files().erase(name);
            case CREATE -> devices.files().create(name);
            default -> devices.files().close(name);
        }
        if (!exists) {
            devices.console().printLine(OpenFiles.NOT_FOUND);
        }
        return exists;
    }
}
