package tlm.dialect.simple.compile;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.dialect.simple.syntax.Builtin;
import tlm.dialect.simple.syntax.ConditionParser;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.KernelError;
import tlm.dialect.simple.syntax.Sentence;
import tlm.dialect.simple.syntax.Vocabulary;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.source.Speller;
import tlm.term.Atom;
import tlm.vm.program.Program;

/** The relations of a session. Every change of them goes through this class, which keeps all that depends on them in step. */
public final class Database {
    /** As a position, puts an entry after all the others. */
    public static final int LAST = Integer.MAX_VALUE;

    public final Program program = new Program();
    public final Modules modules = new Modules(program.symbols());
    public final Journal journal = new Journal();

    private final Speller speller = new Speller();
    private final Map<Atom, Relation> relations = new HashMap<>();

    /** Those that have entries, in the order in which they got their first. */
    private final Set<Relation> defined = new LinkedHashSet<>();

    public final Procedures procedures = new Procedures(this, program);
    public final Declarations declarations = new Declarations(this);
    public final ErrorHandler handler = new ErrorHandler(this);
    public final ClauseSearch clauses = new ClauseSearch(this);
    public final MetaCalls metaCalls = new MetaCalls(this);
    public final Library library = new Library(this);
    final Builtins builtins;

    /** True if clauses are to tell an inspector what they do. */
    final boolean needProbes;

    private long serial;

    public Database(boolean needProbes, Function<Database, Builtins> builtins) {
        this.needProbes = needProbes;
        this.builtins = builtins.apply(this);
    }

    public Relation relation(Atom name) {
        return relations.computeIfAbsent(name, Relation::new);
    }

    /** The relation that a word names in the current module. */
    public Relation relation(Item.Word word) {
        return relation(modules.current().atom(word));
    }

    /** The relations of all modules that have entries. */
    public List<Relation> defined() {
        return List.copyOf(defined);
    }

    public List<Relation> relationsOf(ClauseModule module) {
        return defined.stream().filter(relation -> relation.owner == module).toList();
    }

    /** True if it has entries, is built in, or may be empty. */
    public boolean knows(Relation relation) {
        return !relation.isEmpty()
                || relation.isData()
                || relation.builtin != null
                || library.standingFor(relation.name.name()) != null;
    }

    public Entry add(Sentence sentence) {
        return add(sentence, LAST);
    }

    /** Adds it in the current module, at a position counted from 0. A position past the end is the end. */
    public Entry add(Sentence sentence, int position) {
        Relation relation = relation(sentence.conclusion.relation());
        requireChangeable(relation, sentence.conclusion.place());
        if (relation.isEmpty()) {
            relation.owner = modules.ownerOfNew(relation.name);
            defined.add(relation);
        }
        noteChange(relation);
        Entry entry = new Entry(
                sentence, relation, modules.current(), sentence.isFact() ? Expansion.NONE : expansion(), serial++);
        relation.link(entry, position);
        procedures.add(entry);
        declarations.noteAdded(entry);
        return entry;
    }

    /** How the expressions of a text that is read now are to be evaluated. */
    Expansion expansion() {
        ClauseModule module = modules.current();
        return new Expansion(
                declarations.functions(), word -> relation(module.atom(word)).activeBuiltin() == null);
    }

    /** What {@link Entry#meaning} would be, if the sentence were added now. */
    public String meaning(Sentence sentence) {
        return sentence.meaning(expansion().expander());
    }

    /** What {@link Entry#clause} would be, if the sentence were added now. */
    public Item.Group clause(Sentence sentence) {
        return sentence.clause(expansion().expander());
    }

    /** The caller has checked that the relation may be changed. */
    public void remove(Entry entry) {
        Relation relation = entry.relation;
        noteChange(relation);
        relation.unlink(entry);
        procedures.remove(entry);
        if (relation.isEmpty()) {
            relation.owner = null;
            defined.remove(relation);
        }
        declarations.noteRemoved(entry);
    }

    public void kill(Relation relation) {
        while (relation.first != null) {
            remove(relation.first);
        }
    }

    private void noteChange(Relation relation) {
        if (relation.owner == modules.workspace) {
            journal.beforeChange(relation);
        }
    }

    /** False for what a module exports, while that module is not the current one. */
    boolean mayChange(Relation relation) {
        ClauseModule owner = relation.owner;
        return owner == null || owner.isWorkspace() || owner == modules.current() || owner.hides(relation.name);
    }

    public void requireChangeable(Relation relation, Place place) {
        if (!mayChange(relation)) {
            throw new KernelError(
                    KernelError.Code.CANNOT_ADD,
                    place,
                    Excerpt.of(relation.name.name()) + " belongs to the module "
                            + Excerpt.of(requireNonNull(relation.owner).name.name())
                            + ", so it cannot be changed from outside.");
        }
    }

    /** Makes a module and enters it. */
    public void createModule(String name, List<String> exports, List<String> imports, Place place) {
        String refusal = refusalOfModule(name, exports);
        if (refusal != null) {
            throw new KernelError(
                    KernelError.Code.MODULE,
                    place,
                    "I cannot make the module " + Excerpt.of(name) + ", because " + refusal + ".");
        }
        modules.enter(modules.create(name, exports, imports));
    }

    private @Nullable String refusalOfModule(String name, List<String> exports) {
        if (!modules.current().isWorkspace()) {
            return "the module " + Excerpt.of(modules.current().name.name()) + " is still open: CLMOD closes it";
        } else if (modules.named(name) != null || name.equals(modules.workspace.name.name())) {
            return "there is one of that name already: KILL takes it away";
        }
        return exports.stream()
                .map(export -> relation(modules.workspace.atom(export)))
                .filter(relation -> !relation.isEmpty())
                .map(relation -> "it exports " + Excerpt.of(relation.name.name()) + ", which is defined already")
                .findFirst()
                .orElse(null);
    }

    public void killModule(ClauseModule module) {
        relationsOf(module).forEach(this::kill);
        modules.remove(module);
    }

    /** Says that a relation is undefined, and what may have been meant. */
    public String noDefinition(String relation) {
        if (Builtin.isMissing(relation)) {
            return relation + " belonged to the original micro-PROLOG, and is missing here.";
        }
        Stream<String> visible = defined.stream()
                .filter(each -> modules.current().atom(each.name.name()) == each.name)
                .map(each -> each.name.name());
        Optional<String> meant = ConditionParser.keywordLike(relation)
                .or(() -> speller.nearest(
                        relation,
                        () -> Stream.of(visible, Builtin.words(), library.names().stream())
                                .flatMap(names -> names)
                                .toList()));
        return "No definition for relation " + Excerpt.of(relation)
                + meant.map(name -> ": did you mean " + name + "?").orElse(".");
    }

    /** Returns the words of the program; none if it is too large to be searched for slips. */
    public Vocabulary vocabulary() {
        boolean isLarge = defined.stream().mapToLong(Relation::size).sum() > Vocabulary.MAX_SENTENCES;
        return new Vocabulary(
                isLarge
                        ? List.of()
                        : defined.stream()
                                .flatMap(relation -> relation.entries().stream())
                                .map(entry -> entry.sentence())
                                .toList());
    }
}
