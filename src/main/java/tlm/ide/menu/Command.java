package tlm.ide.menu;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tlm.ide.widget.Label;

/** A node of the menu tree: something that can be done, a menu of such things, or a line between two groups. */
public final class Command {
    public static final Command RULE = new Command("", () -> {});

    final Label label;
    private final Runnable action;
    private @Nullable Supplier<List<Command>> builder;
    private List<Command> items = List.of();

    /** The first is shown in the menu. */
    List<String> pcKeys = List.of();

    String wordStarKey = "";
    String todaysKey = "";
    String note = "";
    String formerMenu = "";
    boolean isListed = true;
    private BooleanSupplier isPossible = () -> true;
    private BooleanSupplier isTicked = () -> false;
    private BooleanSupplier mayInterrupt = () -> false;
    private Supplier<String> excuse = () -> "";

    private Command(String caption, Runnable action) {
        label = Label.of(caption);
        this.action = action;
    }

    /** An ampersand in the caption marks its hot letter. */
    public static Command item(String caption, Runnable action) {
        return new Command(caption, action);
    }

    /** The items are made when they are first needed, since the first picture needs only the titles. */
    public static Command menu(String caption, Supplier<List<Command>> items) {
        Command menu = new Command(caption, () -> {}).duringSearch();
        menu.builder = items;
        return menu;
    }

    /** Binds keys by their names, such as {@code Alt-F3}. */
    public Command key(String... names) {
        pcKeys = List.of(names);
        return this;
    }

    /** Binds a key such as {@code ^KB}, unless the user has chosen today's keys. */
    public Command wordStar(String name) {
        wordStarKey = name;
        return this;
    }

    /** Binds a key, if the user has chosen today's keys. */
    public Command todays(String name) {
        todaysKey = name;
        return this;
    }

    /** Shows a text where the keys would stand. */
    public Command noting(String text) {
        note = text;
        return this;
    }

    /** Leaves it out of its menu, so that it is only a key. */
    public Command unlisted() {
        isListed = false;
        return this;
    }

    /** Lets its hot letter go on working in the menu where an earlier release had it. */
    public Command formerlyIn(String menu) {
        formerMenu = menu;
        return this;
    }

    public Command when(BooleanSupplier condition) {
        isPossible = condition;
        return this;
    }

    /** Sets the message that its key shows while {@code when} disables the command. */
    public Command otherwise(Supplier<String> message) {
        excuse = message;
        return this;
    }

    public Command ticked(BooleanSupplier condition) {
        isTicked = condition;
        return this;
    }

    /** Allows it during a search, which is safe if it changes neither a text nor the question. */
    public Command duringSearch() {
        return duringSearch(() -> true);
    }

    public Command duringSearch(BooleanSupplier condition) {
        mayInterrupt = condition;
        return this;
    }

    public List<Command> items() {
        if (builder != null) {
            items = builder.get();
            builder = null;
        }
        return items;
    }

    /** Returns this command and all that are under it. */
    public Stream<Command> all() {
        return Stream.concat(Stream.of(this), items().stream().flatMap(Command::all));
    }

    public boolean isEnabled(boolean isSearching) {
        return isPossible.getAsBoolean() && (!isSearching || mayInterrupt.getAsBoolean());
    }

    boolean isTicked() {
        return isTicked.getAsBoolean();
    }

    /** Carries it out if it is enabled. Returns what the user should be told if it is not, or an empty string. */
    public String run(boolean isSearching) {
        if (!isEnabled(isSearching)) {
            return isSearching ? "" : excuse.get();
        }
        action.run();
        return "";
    }

    String shownKeys(boolean todays) {
        if (!items().isEmpty()) {
            return "►";
        }
        return note + ((pcKeys.isEmpty() ? "" : pcKeys.get(0)) + "  " + (todays ? todaysKey : wordStarKey)).strip();
    }
}
