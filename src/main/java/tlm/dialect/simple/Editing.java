package tlm.dialect.simple;

import java.util.List;
import tlm.dialect.simple.builtins.Devices;
import tlm.dialect.simple.compile.ClauseModule;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Entry;
import tlm.dialect.simple.compile.Relation;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Command;
import tlm.dialect.simple.syntax.CommandParser;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Reader;
import tlm.dialect.simple.syntax.Sentence;
import tlm.source.DiagnosticException;

/** The commands that change sentences: Add, Delete, Kill, Accept and Edit. */
final class Editing {
    private final Database database;
    private final Devices devices;

    Editing(Database database, Devices devices) {
        this.database = database;
        this.devices = devices;
    }

    /** True for the commands that change the database without talking to the user or touching a file. */
    static boolean isQuiet(Command command) {
        return command instanceof Command.Plain
                || command instanceof Command.DefineModule
                || command instanceof Command.Add
                || command instanceof Command.Delete
                || command instanceof Command.DeleteAt
                || command instanceof Command.Kill
                || (command instanceof Command.Accept && !command.asksForLists());
    }

    void perform(Command command) {
        if (command instanceof Command.Plain plain) {
            database.add(plain.sentence());
        } else if (command instanceof Command.Add add) {
            database.add(
                    add.sentence(),
                    add.position() == null ? Database.LAST : add.position().number() - 1);
        } else if (command instanceof Command.Delete delete) {
            delete(delete.sentence());
        } else if (command instanceof Command.DeleteAt delete) {
            database.remove(entry(delete.relation(), delete.position()));
        } else if (command instanceof Command.Kill kill) {
            kill(kill.what());
        } else if (command instanceof Command.Edit edit) {
            edit(edit);
        } else {
            accept((Command.Accept) command);
        }
    }

    private void delete(Sentence unwanted) {
        changeable(unwanted.conclusion.relation());
        Entry entry = database.clauses.find(unwanted);
        if (entry == null) {
            throw new DiagnosticException(
                    unwanted.place(),
                    "There is no such sentence to delete: List " + unwanted.relation()
                            + " shows the ones that there are.");
        }
        database.remove(entry);
    }

    /** True if it names nothing that Kill could take away. */
    boolean isUnknown(Item.Word what) {
        return !what.is("all")
                && !database.knows(database.relation(what))
                && database.modules.named(what.text()) == null;
    }

    private void kill(Item.Word what) {
        ClauseModule module = database.modules.named(what.text());
        if (what.is("all")) {
            database.relationsOf(database.modules.current()).forEach(database::kill);
        } else if (module != null && database.relation(what).isEmpty()) {
            database.killModule(module);
        } else {
            Relation relation = changeable(what);
            database.kill(relation);
            database.declarations.undeclare(relation);
            database.declarations.undeclareFunction(relation);
        }
    }

    Relation existing(Item.Word name) {
        Relation relation = database.relation(name);
        if (relation.activeBuiltin() != null) {
            throw new DiagnosticException(name.place(), name.text() + " is built in, so it has no sentences.");
        } else if (!database.knows(relation) && !relation.isInDictionary()) {
            throw new DiagnosticException(name.place(), database.noDefinition(name.text()));
        }
        return relation;
    }

    private Relation changeable(Item.Word name) {
        Relation relation = existing(name);
        database.requireChangeable(relation, name.place());
        return relation;
    }

    private Entry entry(Item.Word name, Command.Ordinal ordinal) {
        Relation relation = changeable(name);
        Entry entry = relation.at(ordinal.number() - 1L);
        if (entry == null) {
            throw new DiagnosticException(
                    ordinal.place(),
                    "There is no such sentence, because " + name.text() + " has only " + relation.size() + ".");
        }
        return entry;
    }

    private void accept(Command.Accept accept) {
        if (accept.sentences() != null) {
            accept.sentences().forEach(database::add);
            return;
        }
        Item.Word relation = accept.relation();
        for (boolean hasEnded = false; !hasEnded; ) {
            devices.console().freshLine();
            Typed typed = devices.keyboard().ask(relation.text() + ".", relation.place(), items -> {
                List<Sentence> sentences = CommandParser.accepted(relation, items);
                return new Typed(sentences, sentences.size() < items.size());
            });
            typed.sentences().forEach(database::add);
            hasEnded = typed.isLast();
        }
    }

    /** One reply to an Accept. */
    private record Typed(List<Sentence> sentences, boolean isLast) {}

    /** Edits a sentence. The old one is removed only after the new one has been parsed, so a slip loses nothing. */
    private void edit(Command.Edit edit) {
        Entry old = entry(edit.relation(), edit.position());
        int number = edit.position().number();
        devices.console().freshLine();
        List<Item> items = Reader.items(
                devices.console().editLine(number + ".", old.sentence().forEditing()), Notation.SENTENCE);
        Sentence fresh = CommandParser.sentenceIn(
                items.size() == 1 && items.get(0) instanceof Item.Group group
                        ? group
                        : new Item.Group(edit.position().place(), items));
        database.add(fresh, fresh.relation().equals(old.sentence().relation()) ? number : Database.LAST);
        database.remove(old);
    }
}
