package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.source.Place;

/**
 * Finds conditions in the lists of a clause. It refuses nothing: a condition that is incomplete or malformed becomes a
 * {@link Condition.Meta}, which is looked at again when the search reaches it.
 */
public final class ClauseParser {
    /** The word that marks a For-All's variables in a clause. It follows the kernel's comment relation. */
    static final String VARS = "vars";

    private ClauseParser() {}

    /** A list of conditions. */
    public static Condition body(Item list) {
        if (!(list instanceof Item.Group written)) {
            return new Condition.Meta(list, true);
        }
        Item.Group group = written.flat();
        List<Condition> parts = new ArrayList<>();
        group.items().forEach(item -> parts.add(condition(item)));
        if (group.tail() != null) {
            parts.add(new Condition.Meta(group.tail(), true));
        }
        return parts.size() == 1 ? parts.get(0) : new Condition.All(parts);
    }

    public static Condition condition(Item item) {
        Condition.Atomic atom = atom(item);
        return atom == null ? new Condition.Meta(item, false) : structured(atom);
    }

    /** Null unless it is a constant, or a list that begins with one. */
    static Condition.@Nullable Atomic atom(Item item) {
        if (item instanceof Item.Word word) {
            return new Condition.Atomic(word, List.of());
        }
        Item.Group group = item instanceof Item.Group written ? written.flat() : null;
        return group != null && !group.items().isEmpty() && group.items().get(0) instanceof Item.Word relation
                ? new Condition.Atomic(
                        relation, group.items().subList(1, group.items().size()), group.tail())
                : null;
    }

    /** The atom itself, unless it is a whole and well-formed use of one of the kernel's relations for control. */
    public static Condition structured(Condition.Atomic atom) {
        Builtin builtin = Builtin.named(atom.name());
        if (builtin == null) {
            return atom;
        }
        List<Item> args = atom.args();
        boolean fits = builtin.takes(args.size());
        boolean isWhole = fits && atom.tail() == null;
        return switch (builtin) {
            case NOT -> fits ? negation(atom.place(), condition(atom.asList().after(1))) : atom;
            case ONCE ->
                fits ? new Condition.Once(atom.place(), condition(atom.asList().after(1))) : atom;
            case ISALL -> fits ? isAll(atom) : atom;
            case CUT -> isWhole ? new Condition.Cut(atom.place()) : atom;
            case SOLVE -> isWhole ? new Condition.Block(body(args.get(0))) : atom;
            case OR -> isWhole ? either(atom.place(), body(args.get(0)), body(args.get(1))) : atom;
            case IF ->
                isWhole ? new Condition.IfThen(condition(args.get(0)), body(args.get(1)), body(args.get(2))) : atom;
            case FORALL ->
                isWhole
                        ? new Condition.ForAll(
                                atom.place(), List.of(), body(withoutVars(args.get(0))), body(args.get(1)))
                        : atom;
            default -> atom;
        };
    }

    private static Condition negation(Place place, Condition inner) {
        return inner instanceof Condition.Block block
                ? new Condition.Not(place, block.inner(), false)
                : new Condition.Not(place, inner, true);
    }

    private static Condition either(Place place, Condition first, Condition second) {
        return new Condition.Either(place, List.of(first, second));
    }

    private static Condition isAll(Condition.Atomic atom) {
        Item pattern = atom.args().get(1);
        return new Condition.IsAll(
                atom.args().get(0),
                pattern,
                new Query(List.of(pattern), body(atom.asList().after(3)), false));
    }

    private static Item withoutVars(Item given) {
        return given instanceof Item.Group group && !vars(group).isEmpty() ? group.after(1) : given;
    }

    /** The variables of a For-All, if the conditions begin with the comment that lists them. */
    static List<Item> vars(Item.Group given) {
        Condition.Atomic first =
                given.items().isEmpty() ? null : atom(given.items().get(0));
        boolean lists = first != null
                && Builtin.named(first.name()) == Builtin.COMMENT
                && first.args().size() > 1
                && first.args().get(0).is(VARS);
        return first != null && lists ? first.args().subList(1, first.args().size()) : List.of();
    }
}
