package tlm.dialect.simple.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import tlm.dialect.simple.lexer.Lexer;
import tlm.dialect.simple.lexer.Notation;
import tlm.term.Quote;
import tlm.term.Term;

/** Writes items so that they read back the same. One writer serves one sentence or clause. */
public final class ItemWriter {
    private final Function<Item.Word, String> words;
    private final UnaryOperator<String> variables;

    private ItemWriter(Function<Item.Word, String> words, UnaryOperator<String> variables) {
        this.words = words;
        this.variables = variables;
    }

    /** Keeps the quotes and the variables of a sentence. */
    static ItemWriter asTyped() {
        return new ItemWriter(word -> word.quoted() ? Lexer.inQuotes(word.text()) : word.text(), name -> name);
    }

    /** Quotes only where the notation needs it, and keeps the names of the variables. */
    public static ItemWriter keeping(Notation notation) {
        return new ItemWriter(word -> notation.spelling(word.text()), name -> name);
    }

    /** Quotes only where the notation needs it, and renames the variables in the order in which it meets them. */
    public static ItemWriter renaming(Notation notation) {
        Map<String, String> names = new HashMap<>();
        return new ItemWriter(
                word -> notation.spelling(word.text()),
                name -> names.computeIfAbsent(name, unused -> Item.Variable.nameAfter(names.size())));
    }

    /** A clause as {@code LIST} shows it: the head, and then each condition on a line of its own. */
    public static String clause(Item.Group clause) {
        ItemWriter writer = renaming(Notation.CLAUSE);
        StringBuilder out = new StringBuilder();
        writer.write(clause, "\n  ", out);
        return out.toString();
    }

    public String item(Item item) {
        return items(List.of(item));
    }

    public String items(List<Item> items) {
        StringBuilder out = new StringBuilder();
        write(items, " ", out);
        return out.toString();
    }

    private void write(List<Item> items, String gap, StringBuilder out) {
        for (int i = 0; i < items.size(); i++) {
            write(items.get(i), " ", out.append(i == 0 ? "" : gap));
        }
    }

    /** The gap is for the item's own parts, if it has any. */
    private void write(Item item, String gap, StringBuilder out) {
        if (item instanceof Item.Group group) {
            write(group.items(), gap, out.append('('));
            if (group.tail() != null) {
                write(group.tail(), " ", out.append('|'));
            }
            out.append(')');
        } else if (item instanceof Item.Word word) {
            out.append(words.apply(word));
        } else if (item instanceof Item.Variable variable) {
            out.append(variables.apply(variable.name()));
        } else {
            Term value = ((Item.Numeral) item).value();
            out.append(
                    value instanceof Quote picture
                            ? words.apply(new Item.Word(item.place(), picture.text(), true, null))
                            : value);
        }
    }
}
