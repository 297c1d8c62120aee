package tlm.dialect.simple.syntax;

import java.util.List;
import java.util.StringJoiner;
import tlm.dialect.simple.lexer.Lexer;
import tlm.dialect.simple.lexer.Notation;

/**
 * Writes a clause as a sentence in the spelling of 1984. What has no spelling of its own is written as a plain atom of
 * the kernel's relation, which means the same.
 */
public final class SentenceWriter {
    private static final String INDENT = "\n     ";

    private final ItemWriter writer;

    private SentenceWriter(ItemWriter writer) {
        this.writer = writer;
    }

    /** Returns the words of a clause's sentence, which has the clause's own variables. */
    public static List<Item> words(Item.Group clause) {
        String text = new SentenceWriter(ItemWriter.keeping(Notation.SENTENCE))
                .sentence(Sentence.ofClause(clause), clause.flat(), " ");
        return Reader.items(text, Notation.SENTENCE);
    }

    /** The conclusion, and then each condition on a line of its own. */
    static String lines(Sentence clause, Item.Group list) {
        return new SentenceWriter(ItemWriter.renaming(Notation.SENTENCE)).sentence(clause, list, INDENT);
    }

    static String oneLine(Sentence clause, Item.Group list) {
        return new SentenceWriter(ItemWriter.renaming(Notation.SENTENCE)).sentence(clause, list, " ");
    }

    private String sentence(Sentence clause, Item.Group list, String gap) {
        String conclusion = atom(clause.conclusion);
        return clause.isFact() ? conclusion : conclusion + " if" + gap + run(list.after(1), " and" + gap);
    }

    private String run(Item list) {
        return run(list, " and ");
    }

    private String run(Item list, String between) {
        if (!(list instanceof Item.Group group) || group.items().isEmpty()) {
            return Builtin.SOLVE.word + " (" + writer.item(list) + ")";
        }
        StringJoiner out = new StringJoiner(between);
        group.items().forEach(item -> out.add(condition(item)));
        return group.tail() == null
                ? out.toString()
                : out.add(run(group.tail())).toString();
    }

    private String condition(Item item) {
        Condition.Atomic atom = ClauseParser.atom(item);
        if (atom != null) {
            return structured(atom);
        } else if (item instanceof Item.Group group && !group.items().isEmpty()) {
            return operand(group.items().get(0)) + " " + Builtin.TRUE_OF.word + " " + writer.item(group.after(1));
        }
        return Builtin.SOLVE.word + " ((" + writer.item(item) + "))";
    }

    private String structured(Condition.Atomic atom) {
        List<Item> args = atom.args();
        Condition condition = ClauseParser.structured(atom);
        if (condition instanceof Condition.Cut) {
            return Builtin.CUT.word;
        } else if (condition instanceof Condition.Not not) {
            return "not " + (not.isBare() ? condition(atom.asList().after(1)) : "(" + run(args.get(1)) + ")");
        } else if (condition instanceof Condition.Once) {
            return "! " + condition(atom.asList().after(1));
        } else if (condition instanceof Condition.Either) {
            return "(either " + run(args.get(0)) + " or " + run(args.get(1)) + ")";
        } else if (condition instanceof Condition.ForAll) {
            return forAll(args.get(0), args.get(1));
        } else if (condition instanceof Condition.IsAll) {
            return operand(args.get(0)) + " isall (" + operand(args.get(1)) + " : "
                    + run(atom.asList().after(3)) + ")";
        }
        return atom(Expressions.contracted(atom));
    }

    private String forAll(Item given, Item required) {
        List<Item> named = given instanceof Item.Group group ? ClauseParser.vars(group) : List.of();
        if (named.isEmpty()) {
            return "(forall " + run(given) + " then " + run(required) + ")";
        }
        String colon = named.size() == 1 ? " " : " : ";
        return "(" + run(required) + ") For-All (" + writer.items(named) + colon + run(((Item.Group) given).after(1))
                + ")";
    }

    private String atom(Condition.Atomic atom) {
        List<Item> args = atom.args();
        if (atom.tail() != null || args.size() > 2) {
            return operand(atom.relation()) + " " + writer.item(atom.asList().after(1));
        } else if (args.isEmpty()) {
            return operand(atom.relation());
        }
        return operand(args.get(0)) + " " + operand(atom.relation())
                + (args.size() == 2 ? " " + operand(args.get(1)) : "");
    }

    /** Outside brackets, a constant needs quotes if it could be taken for a keyword or for a full stop. */
    private String operand(Item item) {
        boolean misleads = item instanceof Item.Word word
                && (ConditionParser.isKeyword(word.text())
                        || List.of(".", "?", ":", "!").contains(word.text()));
        return misleads ? Lexer.inQuotes(((Item.Word) item).text()) : writer.item(item);
    }
}
