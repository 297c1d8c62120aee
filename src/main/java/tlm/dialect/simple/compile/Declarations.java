package tlm.dialect.simple.compile;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.syntax.FileParser;
import tlm.dialect.simple.syntax.Item;
import tlm.dialect.simple.syntax.Sentence;
import tlm.source.Place;

/**
 * Follows the facts that say something about other relations. SIMPLE keeps its own records as such facts: {@code (dict rel)} for
 * each relation that has sentences, {@code (func rel)} for each function, and {@code (data-rel rel)} for each relation that may
 * be empty.
 */
public final class Declarations {
    public static final String DICT = "dict";
    private static final String DATA_REL = "data-rel";

    /** The relations whose facts are declarations. */
    public static final List<String> RELATIONS = List.of(DICT, FileParser.FUNC, DATA_REL);

    private final Database database;
    private final Relation dict;
    private final Relation func;
    private final Relation dataRel;

    Declarations(Database database) {
        this.database = database;
        dict = database.relation(database.modules.workspace.atom(DICT));
        func = database.relation(database.modules.workspace.atom(FileParser.FUNC));
        dataRel = database.relation(database.modules.workspace.atom(DATA_REL));
        dict.dataDeclarations++;
    }

    /** The relations that {@code dict} facts name, in the order of those facts. Some may have no entries. */
    public List<Relation> dictionary() {
        return dict.entries().stream()
                .flatMap(entry -> named(entry).stream())
                .distinct()
                .toList();
    }

    Set<String> functions() {
        return func.isEmpty()
                ? Set.of()
                : func.entries().stream()
                        .flatMap(entry -> named(entry).stream())
                        .map(relation -> relation.name.name())
                        .collect(Collectors.toSet());
    }

    /** The relations that a declaration names. Only one of {@code data-rel} may name several. */
    private List<Relation> named(Entry entry) {
        List<Item> args = entry.sentence().conclusion.args();
        if (entry.relation != dataRel && (args.size() != 1 || !entry.sentence().isFact())) {
            return List.of();
        }
        return args.stream()
                .filter(Item.Word.class::isInstance)
                .map(word -> database.relation(entry.module.atom((Item.Word) word)))
                .toList();
    }

    void noteAdded(Entry entry) {
        if (entry.relation == dict) {
            named(entry).forEach(relation -> declare(relation, entry));
        } else if (entry.relation == dataRel) {
            named(entry).forEach(this::allowEmpty);
        }
        if (entry.sentence().notation == Notation.SENTENCE
                && entry.relation.declaration == null
                && entry.relation.owner == database.modules.workspace
                && database.mayChange(dict)) {
            Place place = entry.place();
            Item name = new Item.Word(place, entry.sentence().relation(), false, entry.relation.name);
            database.add(Sentence.declaration(place, DICT, name)).isImplicit = true;
        }
    }

    /** A fact that was written takes the place of an implicit one. */
    private void declare(Relation relation, Entry fact) {
        dropImplicit(relation);
        relation.declaration = fact;
    }

    private void allowEmpty(Relation relation) {
        relation.dataDeclarations++;
        if (relation.isInlined) {
            database.procedures.recompile(relation);
        }
    }

    void noteRemoved(Entry entry) {
        if (entry.relation == dict) {
            named(entry).stream()
                    .filter(relation -> relation.declaration == entry)
                    .forEach(relation -> relation.declaration = null);
        } else if (entry.relation == dataRel) {
            named(entry).forEach(relation -> relation.dataDeclarations--);
        }
        if (entry.relation.isEmpty()) {
            dropImplicit(entry.relation);
        }
    }

    private void dropImplicit(Relation relation) {
        if (relation.declaration != null && relation.declaration.isImplicit) {
            undeclare(relation);
        }
    }

    /** Removes the {@code dict} fact that names a relation, if there is one. */
    public void undeclare(Relation relation) {
        if (relation.declaration != null && database.mayChange(dict)) {
            database.remove(relation.declaration);
        }
    }

    /** Removes the {@code func} facts that name a relation. */
    public void undeclareFunction(Relation relation) {
        if (database.mayChange(func)) {
            func.entries().stream()
                    .filter(entry -> named(entry).contains(relation))
                    .forEach(database::remove);
        }
    }
}
