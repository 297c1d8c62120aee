package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import tlm.dialect.simple.lexer.Notation;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.source.Place;

/** A fact or a rule in either {@link Notation}, with the items that it was written as. */
public final class Sentence {
    private static final int WIDTH = 76;
    private static final Condition NO_CONDITIONS = new Condition.All(List.of());

    public final Notation notation;
    public final Condition.Atomic conclusion;
    public final Condition condition;

    /** For a clause, the one list that it is. */
    private final List<Item> items;

    private Sentence(Notation notation, List<Item> items, Condition.Atomic conclusion, Condition condition) {
        this.notation = notation;
        this.items = items;
        this.conclusion = conclusion;
        this.condition = condition;
        Builtin builtin = Builtin.named(relation());
        if (builtin != null
                && (notation == Notation.CLAUSE ? builtin.isInKernel() : builtin.rank == Builtin.Rank.RESERVED)) {
            throw new KernelError(
                    KernelError.Code.CANNOT_ADD,
                    conclusion.place(),
                    Excerpt.of(relation()) + " is built in, so please choose another name for your relation.");
        }
    }

    /** Parses a sentence from one or more items. */
    public static Sentence of(List<Item> items) {
        int split = Item.find(items, "if");
        if (split == 0) {
            throw new DiagnosticException(
                    items.get(0).place(), "A conclusion, such as x keeps rabbit, is missing before this if.");
        } else if (split < 0) {
            return new Sentence(Notation.SENTENCE, items, ConditionParser.atom(items), NO_CONDITIONS);
        }
        return new Sentence(
                Notation.SENTENCE,
                items,
                ConditionParser.atom(items.subList(0, split)),
                ConditionParser.conjunction(
                        items.subList(split + 1, items.size()), items.get(split).place()));
    }

    public static Sentence ofClause(Item clause) {
        Item.Group list = clause instanceof Item.Group written ? written.flat() : null;
        Item head = list == null || list.items().isEmpty() ? null : list.items().get(0);
        Condition.Atomic conclusion = head instanceof Item.Group ? ClauseParser.atom(head) : null;
        if (list == null || conclusion == null) {
            throw SyntaxErrors.head(head == null ? clause : head);
        }
        boolean isFact = list.items().size() == 1 && list.tail() == null;
        return new Sentence(
                Notation.CLAUSE, List.of(list), conclusion, isFact ? NO_CONDITIONS : ClauseParser.body(list.after(1)));
    }

    /** The clause of one atom with one argument, such as {@code ((func doubled))}. */
    public static Sentence declaration(Place place, String relation, Item name) {
        return ofClause(new Item.Group(
                place, List.of(new Item.Group(place, List.of(new Item.Word(place, relation), name)))));
    }

    public boolean isFact() {
        return condition == NO_CONDITIONS;
    }

    /** Returns the terms of its conclusion, and then those of its conditions. */
    List<Item> terms() {
        List<Item> terms = new ArrayList<>(conclusion.args());
        condition.forEach(part -> terms.addAll(part.terms()));
        return terms;
    }

    public String relation() {
        return conclusion.name();
    }

    public Place place() {
        return items.get(0).place();
    }

    /** The clause that the original stored. The expander is as in {@link Expressions#expanded}. */
    public Item.Group clause(UnaryOperator<Condition.Atomic> expander) {
        return notation == Notation.CLAUSE ? (Item.Group) items.get(0) : ClauseWriter.clause(this, expander);
    }

    /** On one line, in such a way that {@code Add} and {@code Delete} read it back exactly. */
    public String written() {
        if (notation == Notation.CLAUSE) {
            return ItemWriter.renaming(Notation.SENTENCE).items(items);
        }
        // Quotes keep it from being read as a command, and its last word from being read as a full stop.
        List<Item> safe = new ArrayList<>(items);
        if (CommandParser.looksLikeCommand(items) && safe.get(0) instanceof Item.Word word) {
            safe.set(0, word.inQuotes());
        }
        if (safe.get(safe.size() - 1) instanceof Item.Word word && word.is(".", "?")) {
            safe.set(safe.size() - 1, word.inQuotes());
        }
        return Item.written(safe);
    }

    /** As a sentence on one line, for a person to change. */
    public String forEditing() {
        return notation == Notation.CLAUSE ? SentenceWriter.oneLine(this, (Item.Group) items.get(0)) : written();
    }

    /** As {@code List} shows it. A sentence that was typed stays on one line if it fits there. */
    public String listed() {
        if (notation == Notation.CLAUSE) {
            return SentenceWriter.lines(this, (Item.Group) items.get(0));
        }
        String line = written();
        if (line.length() <= WIDTH || isFact()) {
            return line;
        }
        List<Item> safe = Reader.items(line, Notation.SENTENCE);
        StringBuilder out = new StringBuilder(Item.written(safe.subList(0, 1)));
        for (int i = 1; i < safe.size(); i++) {
            out.append(safe.get(i - 1).is("if", "and", "&") ? "\n    " : " ")
                    .append(Item.written(safe.subList(i, i + 1)));
        }
        return out.toString();
    }

    /** As a {@code .sim} file keeps it: in the notation that it came in. */
    public String stored() {
        return notation == Notation.CLAUSE ? ItemWriter.clause((Item.Group) items.get(0)) : listed();
    }

    /** A text that is the same for two sentences that differ only in spelling, or in the names of their variables. */
    public String meaning(UnaryOperator<Condition.Atomic> expander) {
        StringBuilder out = new StringBuilder();
        ItemWriter writer = ItemWriter.renaming(Notation.CLAUSE);
        Condition body =
                isFact() ? condition : ClauseParser.body(clause(expander).after(1));
        new Condition.All(List.of(conclusion, body)).forEach(part -> {
            out.append(
                    part instanceof Condition.Atomic atom
                            ? writer.item(atom.asList())
                            : kindOf(part) + writer.items(part.terms()));
        });
        return out.toString();
    }

    private static String kindOf(Condition part) {
        return " " + part.getClass().getSimpleName() + part.inside().size()
                + (part instanceof Condition.Meta meta && meta.isRest() ? "|" : " ");
    }
}
