package tlm.dialect.simple.builtins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tlm.dialect.simple.compile.Abort;
import tlm.dialect.simple.compile.Builtins;
import tlm.dialect.simple.compile.Database;
import tlm.dialect.simple.compile.Terms;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Sentence;
import tlm.dialect.simple.syntax.SentenceWriter;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.session.Console;
import tlm.source.DiagnosticException;
import tlm.term.Atom;
import tlm.term.Cons;
import tlm.term.Lists;
import tlm.term.Term;
import tlm.term.Var;
import tlm.vm.engine.Machine;
import tlm.vm.ir.Primitive;

/**
 * SIMPLE's translators between the kernel's forms and lists of words. Each reads the words if they are known, and otherwise
 * writes them. Words that are no sentence make it fail.
 */
final class Translators implements Primitive.Body {
    /** What {@code list} puts before each condition, less the space that {@code P} adds. */
    private static final String NEW_LINE = "\n    ";

    private final Builtins.Use use;
    private final Database database;

    Translators(Builtins.Use use, Database database) {
        this.use = use;
        this.database = database;
    }

    @Override
    public boolean run(Machine machine, Term[] args) {
        Translation translation = new Translation(machine);
        return switch (use.builtin()) {
            case PARSE_SENTENCE -> translation.sentence(args[0], args[1]);
            case PARSE_CONDITIONS -> translation.conditions(args[0], args[1], args[2]);
            case LISTING_OF -> translation.listing(args[0], args[1]);
            default -> translation.condition(args[0], args[1], args[2]);
        };
    }

    /** The arguments are a question's words, its pattern, the words from its colon on, and the command's name for a message. */
    boolean findColon(Machine machine, Term[] args, Console console) {
        List<Term> words = Lists.parts(args[0]).items();
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).deref() instanceof Atom word && word.name().equals(":")) {
                return machine.unify(args[1], Lists.of(words.subList(0, i), Atom.NIL))
                        && machine.unify(args[2], Lists.of(words.subList(i, words.size()), Atom.NIL));
            }
        }
        console.printLine("A : is missing after the pattern of this "
                + use.constant(args[3]).name() + ".");
        throw new Abort(/* endsSession= */ false);
    }

    /** One call, whose forms and words share their variables. */
    private final class Translation {
        private final Machine machine;
        private final Terms terms;

        Translation(Machine machine) {
            this.machine = machine;
            terms = new Terms(machine);
        }

        boolean sentence(Term clause, Term words) {
            return isKnown(words)
                    ? clauseOf(items(words))
                            .filter(found -> machine.unify(clause, term(found)))
                            .isPresent()
                    : machine.unify(words, list(wordsOf(clause), Atom.NIL));
        }

        boolean listing(Term clause, Term words) {
            List<Item> broken = new ArrayList<>();
            for (Item word : wordsOf(clause)) {
                broken.add(word);
                if (word.is("if", "and")) {
                    broken.add(word(NEW_LINE));
                }
            }
            return machine.unify(words, list(broken, Atom.NIL));
        }

        /** A condition ends at the first word that joins it to another. */
        boolean condition(Term atom, Term words, Term rest) {
            if (!isKnown(words)) {
                return machine.unify(words, list(wordsOfBody(new Cons(atom, Atom.NIL)), rest));
            }
            List<Item> all = items(words);
            int joint = Item.find(all, "if", "and", "&", "or", "then");
            int end = joint < 0 ? all.size() : joint;
            boolean isSimple = Item.find(all.subList(0, end), "not", "Not", "!", "isall", "Is-All", "For-All") < 0
                    && !(end == 1 && all.get(0) instanceof Item.Group);
            return (isSimple || use.builtin() == Builtin.PARSE_CONDITION)
                    && bodyOf(all.subList(0, end))
                            .filter(body -> machine.unify(new Cons(atom, Atom.NIL), term(body)))
                            .isPresent()
                    && machine.unify(rest, list(all.subList(end, all.size()), Atom.NIL));
        }

        boolean conditions(Term openers, Term atoms, Term words) {
            List<Atom> first = use.constants(openers);
            if (atoms.deref() == Atom.NIL || words.deref() == Atom.NIL) {
                return machine.unify(atoms, Atom.NIL) && machine.unify(words, Atom.NIL);
            } else if (!isKnown(words)) {
                return !first.isEmpty()
                        && machine.unify(words, new Cons(first.get(0), list(wordsOfBody(atoms), Atom.NIL)));
            }
            List<Item> all = items(words);
            return all.get(0) instanceof Item.Word opener
                    && first.stream().anyMatch(each -> each.name().equals(opener.text()))
                    && bodyOf(all.subList(1, all.size()))
                            .filter(body -> machine.unify(atoms, term(body)))
                            .isPresent();
        }

        private boolean isKnown(Term words) {
            return Lists.parts(words).isProper();
        }

        private List<Item> items(Term words) {
            return ((Item.Group) terms.item(words, Notation.SENTENCE, use.place())).items();
        }

        private Optional<Item.Group> clauseOf(List<Item> words) {
            try {
                return words.isEmpty() ? Optional.empty() : Optional.of(database.clause(Sentence.of(words)));
            } catch (DiagnosticException notASentence) {
                return Optional.empty();
            }
        }

        /** Conditions are translated as the body of a rule whose head means nothing. */
        private Optional<Item> bodyOf(List<Item> words) {
            return clauseOf(Stream.concat(Stream.of(word("head"), word("if")), words.stream())
                            .toList())
                    .map(clause -> clause.after(1));
        }

        private List<Item> wordsOfBody(Term atoms) {
            if (!(atoms.deref() instanceof Cons first) || first.head.deref() instanceof Var) {
                throw use.tooManyVariables();
            }
            List<Item> words = wordsOf(new Cons(new Cons(database.modules.workspace.atom("head"), Atom.NIL), atoms));
            return words.subList(2, words.size());
        }

        private List<Item> wordsOf(Term clause) {
            if (!(terms.item(clause, Notation.CLAUSE, use.place()) instanceof Item.Group list)) {
                throw use.refusal(clause);
            }
            Map<String, Item.Word> constants = new HashMap<>();
            Vocabulary.namesIn(List.of(list)).forEach(name -> constants.putIfAbsent(name.text(), name));
            return SentenceWriter.words(list).stream()
                    .map(word -> withAtoms(word, constants))
                    .toList();
        }

        /** Gives the words the clause's own constants again, which may be private to a module. */
        private Item withAtoms(Item item, Map<String, Item.Word> constants) {
            if (item instanceof Item.Group group) {
                return new Item.Group(
                        group.place(),
                        group.items().stream()
                                .map(inner -> withAtoms(inner, constants))
                                .toList(),
                        group.tail() == null ? null : withAtoms(group.tail(), constants));
            }
            return item instanceof Item.Word word
                    ? new Item.Word(
                            word.place(),
                            word.text(),
                            word.quoted(),
                            constants.getOrDefault(word.text(), word).atom())
                    : item;
        }

        private Item word(String text) {
            return new Item.Word(use.place(), text);
        }

        private Term term(Item item) {
            return terms.term(item, database.modules.workspace);
        }

        private Term list(List<Item> items, Term tail) {
            return Lists.of(items.stream().map(this::term).toList(), tail);
        }
    }
}
