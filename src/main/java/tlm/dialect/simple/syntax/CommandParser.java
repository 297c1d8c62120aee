package tlm.dialect.simple.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import tlm.dialect.simple.lexer.Notation;
import tlm.dialect.simple.lexer.Token;
import tlm.source.DiagnosticException;
import tlm.source.Excerpt;
import tlm.source.Place;
import tlm.source.Source;
import tlm.source.Spelling;
import tlm.term.Int;
import tlm.vm.Cancellation;

/** Finds SIMPLE's own commands in items. An entry is a command only if it has a command's whole shape. */
public final class CommandParser {
    /** Each command, in lower case, with an example. */
    private static final Map<String, String> EXAMPLES = new TreeMap<>(Map.ofEntries(
            Map.entry("add", "Add (Asha keeps rabbit)"),
            Map.entry("delete", "Delete (Asha keeps rabbit) or Delete keeps 1"),
            Map.entry("list", "List keeps or List all"),
            Map.entry("kill", "Kill keeps or Kill all"),
            Map.entry("accept", "Accept keeps"),
            Map.entry("edit", "Edit keeps 1"),
            Map.entry("load", "Load pets"),
            Map.entry("save", "Save pets"),
            Map.entry("does", "Does (Asha keeps rabbit)"),
            Map.entry("is", "is (Asha keeps rabbit)"),
            Map.entry("which", "Which (x x keeps rabbit)"),
            Map.entry("all", "all (x : x keeps rabbit)"),
            Map.entry("one", "one (x : x keeps rabbit)")));

    /** The most items that a command has, apart from Accept and the parts of a file's name. */
    private static final int LONGEST = 3;

    private final Reader reader;

    /** An Accept may take its lists from the entries that follow in the reader. */
    public CommandParser(Reader reader) {
        this.reader = reader;
    }

    Command inFile(Reader.Entry entry) {
        if (looksLikeCommand(entry.items())) {
            return command(entry.items());
        }
        try {
            return new Command.Plain(Sentence.of(entry.items()), entry.end());
        } catch (DiagnosticException error) {
            String name = nameOf(entry.items());
            boolean meantAsCommand = EXAMPLES.containsKey(name) && Item.find(entry.items(), "if") < 0;
            throw meantAsCommand ? new DiagnosticException(entry.place(), usage(name)) : error;
        }
    }

    /**
     * Reads the next command of a line that may hold several. The test tells the words that may begin another. Without it,
     * {@code Kill all pets} would be taken for {@code Kill all}.
     */
    public Command atPrompt(Predicate<String> beginsCommand) {
        int start = reader.offset();
        List<Item> items = new ArrayList<>();
        while (reader.hasNext()
                && items.size() < LONGEST
                && !nameOf(items).equals("accept")
                && (items.isEmpty() || !reader.startsLine())) {
            try {
                items.add(reader.item());
            } catch (DiagnosticException error) {
                // The error is reported when the whole entry is read, which finds a better place for it.
                break;
            }
            if (looksLikeCommand(items) && !nameOf(items).equals("accept") && isFollowedByMore(items, beginsCommand)) {
                return command(items);
            }
        }
        reader.seek(start);
        Reader.Entry entry = reader.next();
        if (!looksLikeCommand(entry.items())) {
            throw new DiagnosticException(entry.place(), adviceAtPrompt(nameOf(entry.items()), entry.items()));
        }
        return command(entry.items());
    }

    /** After brackets, anything but a keyword or a full stop may follow: it is another command, or input for {@code R}. */
    private boolean isFollowedByMore(List<Item> items, Predicate<String> beginsCommand) {
        Token next = reader.peek();
        if (!reader.hasNext() || reader.startsLine()) {
            return false;
        } else if (next.kind() != Token.Kind.WORD) {
            return next.kind() == Token.Kind.OPEN
                    || (items.get(items.size() - 1) instanceof Item.Group && next.kind() != Token.Kind.CLOSE);
        } else if (next.text().equals(".") || next.text().equals("?")) {
            return reader.isBeforeBracket();
        }
        return items.get(items.size() - 1) instanceof Item.Group
                ? !ConditionParser.isKeyword(next.text())
                : beginsCommand.test(next.text());
    }

    public static boolean isCommandWord(String word) {
        return EXAMPLES.containsKey(withSmallInitial(word));
    }

    /** The command that a word may be a misspelling of. */
    static Optional<String> commandLike(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return (EXAMPLES.containsKey(lower) ? Optional.of(lower) : Spelling.nearest(lower, EXAMPLES.keySet()))
                .map(EXAMPLES::get)
                .map(example -> example.split(" ", -1)[0])
                .filter(meant -> !isCommandWord(word));
    }

    private static String withSmallInitial(String word) {
        return word.isEmpty() ? word : Character.toLowerCase(word.charAt(0)) + word.substring(1);
    }

    private static String nameOf(List<Item> items) {
        return !items.isEmpty() && items.get(0) instanceof Item.Word word && !word.quoted()
                ? withSmallInitial(word.text())
                : "";
    }

    static boolean looksLikeCommand(List<Item> items) {
        boolean one = items.size() == 2;
        Item last = items.get(items.size() - 1);
        boolean numbered = items.size() == 3 && items.get(1) instanceof Item.Word && last instanceof Item.Numeral;
        return switch (nameOf(items)) {
            case "does", "is", "which", "all", "one" -> one && last instanceof Item.Group;
            case "add" ->
                last instanceof Item.Group && (one || (items.size() == 3 && items.get(1) instanceof Item.Numeral));
            case "delete" -> numbered || (one && last instanceof Item.Group);
            case "edit" -> numbered;
            case "list", "kill" -> one && last instanceof Item.Word;
            case "accept" ->
                items.size() > 1
                        && items.get(1) instanceof Item.Word
                        && items.stream().skip(2).allMatch(item -> item instanceof Item.Group || item.is("end", "End"));
            case "load", "save" -> isFileName(items.subList(1, items.size()));
            default -> false;
        };
    }

    /** One word, or words joined by the marks of a path. */
    private static boolean isFileName(List<Item> items) {
        return items.stream().noneMatch(Item.Group.class::isInstance)
                && (items.size() == 1 || Item.find(items, ".", "/", "\\") >= 0);
    }

    /** The command that a relation of the same name stands for, given the items of its atom in order. */
    public static Command ofRelation(List<Item> items) {
        if (!looksLikeCommand(items)) {
            throw requireNonNull(Builtin.named(nameOf(items)))
                    .misuse(items.get(0).place());
        }
        Source nothingMore = Source.typed("", "");
        return new CommandParser(new Reader(nothingMore, 0, Notation.SENTENCE, new Cancellation())).command(items);
    }

    private Command command(List<Item> items) {
        Item second = items.get(1);
        Item last = items.get(items.size() - 1);
        return switch (nameOf(items)) {
            case "add" -> new Command.Add(sentenceIn((Item.Group) last), items.size() == 3 ? ordinal(second) : null);
            case "delete" ->
                last instanceof Item.Group group
                        ? new Command.Delete(sentenceIn(group))
                        : new Command.DeleteAt((Item.Word) second, ordinal(last));
            case "edit" -> new Command.Edit((Item.Word) second, ordinal(last));
            case "list" -> new Command.Show((Item.Word) second);
            case "kill" -> new Command.Kill((Item.Word) second);
            case "accept" -> accept(items.get(0).place(), (Item.Word) second, items.subList(2, items.size()));
            case "load" -> new Command.Load(second.place(), fileName(items), Notation.SENTENCE);
            case "save" -> new Command.Save(second.place(), fileName(items));
            default -> ask((Item.Word) items.get(0), (Item.Group) last);
        };
    }

    private static String adviceAtPrompt(String name, List<Item> items) {
        if (EXAMPLES.containsKey(name)) {
            return usage(name);
        }
        Optional<String> meant = commandLike(name);
        if (meant.isPresent() && items.size() <= 2) {
            return "I do not know this command: did you mean " + meant.get() + "?";
        }
        String text = Excerpt.of(Item.written(items));
        if (text.matches("(?is)(who|whom|what|where|when|how|why)\\s.*|.*( , |:-).*")) {
            return "Please begin with a command: Which finds things, Does asks for yes or no, and Add tells me something.";
        }
        return items.size() == 1
                ? "I do not know this command: try Add, Does, Which or List."
                : "Please begin with a command, such as Add (" + text + ") to tell me, or Does (" + text
                        + ") to ask me.";
    }

    private static String usage(String name) {
        return "This command is written like this: " + EXAMPLES.get(name) + ".";
    }

    public static Sentence sentenceIn(Item.Group group) {
        if (ConditionParser.itemsOf(group).isEmpty()) {
            throw new DiagnosticException(
                    group.place(), "A sentence, such as Asha keeps rabbit, is missing inside these brackets.");
        }
        // No sentence is just one list, so that must be a clause.
        boolean isClause = group.items().size() == 1
                && group.items().get(0) instanceof Item.Group list
                && !list.items().isEmpty()
                && list.items().get(0) instanceof Item.Group;
        return isClause ? Sentence.ofClause(group.items().get(0)) : Sentence.of(group.items());
    }

    private static Command.Ordinal ordinal(Item item) {
        if (!(((Item.Numeral) item).value() instanceof Int number) || number.value < 1) {
            throw new DiagnosticException(item.place(), "Sentences are numbered 1, 2, 3 and so on.");
        }
        return new Command.Ordinal(item.place(), (int) Math.min(number.value, Integer.MAX_VALUE));
    }

    private static String fileName(List<Item> items) {
        return items.stream()
                .skip(1)
                .map(item -> item instanceof Item.Word word ? word.text() : Item.written(List.of(item)))
                .collect(Collectors.joining());
    }

    /** If more text follows the command, its lists are in that text. */
    private Command accept(Place place, Item.Word relation, List<Item> onItsLine) {
        if (onItsLine.isEmpty() && !reader.hasNext()) {
            return new Command.Accept(place, relation, null);
        }
        List<Item> lists = new ArrayList<>(onItsLine);
        while (lists.isEmpty() || lists.get(lists.size() - 1) instanceof Item.Group) {
            if (!reader.hasNext()) {
                throw new DiagnosticException(relation.place(), "This Accept needs the word end after its last list.");
            }
            lists.addAll(reader.next().items());
        }
        return new Command.Accept(place, relation, accepted(relation, lists));
    }

    /** A sentence for each list, up to the word {@code end}. */
    public static List<Sentence> accepted(Item.Word relation, List<Item> lists) {
        List<Sentence> sentences = new ArrayList<>();
        for (int i = 0;
                i < lists.size() && !(i == lists.size() - 1 && lists.get(i).is("end", "End"));
                i++) {
            if (!(lists.get(i) instanceof Item.Group group)) {
                throw new DiagnosticException(
                        lists.get(i).place(),
                        "Accept takes lists in brackets, such as (Asha rabbit), and then the word end.");
            }
            List<Item> args = ConditionParser.itemsOf(group);
            boolean isInfix = args.size() == 2
                    && args.stream()
                            .noneMatch(arg -> arg instanceof Item.Word word && ConditionParser.isKeyword(word.text()));
            sentences.add(
                    Sentence.of(isInfix ? List.of(args.get(0), relation, args.get(1)) : List.of(relation, group)));
        }
        return sentences;
    }

    private static Command ask(Item.Word word, Item.Group group) {
        String name = withSmallInitial(word.text());
        if (name.equals("does") || name.equals("is")) {
            return new Command.Ask(
                    word.place(),
                    Command.Wants.YES_OR_NO,
                    name.equals("is"),
                    new Query(List.of(), ConditionParser.bracketed(group), false));
        }
        Command.Wants wants = name.equals("one") ? Command.Wants.ONE_AT_A_TIME : Command.Wants.ALL;
        return new Command.Ask(word.place(), wants, !word.is("Which", "One"), Query.parse(word.text(), group));
    }
}
