package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import tlm.source.Place;

/** Turns a sentence into the clause that the original stored for it. */
public final class ClauseWriter {
    private final UnaryOperator<Condition.Atomic> expander;

    private ClauseWriter(UnaryOperator<Condition.Atomic> expander) {
        this.expander = expander;
    }

    /** The expander replaces an atom that holds expressions by the one that evaluates them. */
    static Item.Group clause(Sentence sentence, UnaryOperator<Condition.Atomic> expander) {
        List<Item> items = new ClauseWriter(expander).run(sentence.condition);
        items.add(0, sentence.conclusion.asList());
        return new Item.Group(sentence.place(), items);
    }

    private List<Item> run(Condition condition) {
        List<Item> items = new ArrayList<>();
        if (condition instanceof Condition.All all) {
            all.parts().forEach(part -> items.addAll(run(part)));
        } else {
            items.add(single(condition));
        }
        return items;
    }

    private Item single(Condition condition) {
        if (condition instanceof Condition.Atomic atom) {
            return expander.apply(atom).asList();
        } else if (condition instanceof Condition.Cut cut) {
            return new Item.Word(cut.place(), Builtin.CUT.word);
        } else if (condition instanceof Condition.Not not) {
            return prefixed(Builtin.NOT, not.place(), not.inner(), not.isBare());
        } else if (condition instanceof Condition.Once once) {
            return prefixed(Builtin.ONCE, once.place(), once.inner(), true);
        } else if (condition instanceof Condition.Either either) {
            return alternatives(either.place(), either.alternatives());
        } else if (condition instanceof Condition.ForAll forAll) {
            return forAll(forAll);
        }
        Condition.IsAll isAll = (Condition.IsAll) condition;
        List<Item> args = run(isAll.inner());
        args.addAll(0, List.of(isAll.list(), isAll.pattern()));
        return atom(Builtin.ISALL, isAll.list().place(), args);
    }

    /**
     * Writes an operator such as NOT, which takes the items of one atom. Any other condition is first wrapped in the
     * atom {@code ?}.
     */
    private Item prefixed(Builtin operator, Place place, Condition inner, boolean mayBeBare) {
        List<Item> conditions = run(inner);
        Item.Group operand = mayBeBare && conditions.size() == 1 && conditions.get(0) instanceof Item.Group only
                ? only
                : atom(Builtin.SOLVE, place, List.of(new Item.Group(place, conditions)));
        return new Condition.Atomic(new Item.Word(place, operator.word), operand.items(), operand.tail()).asList();
    }

    private Item alternatives(Place place, List<Condition> all) {
        List<Item> rest = run(all.get(all.size() - 1));
        for (int i = all.size() - 2; i >= 0; i--) {
            rest = List.of(atom(
                    Builtin.OR, place, List.of(new Item.Group(place, run(all.get(i))), new Item.Group(place, rest))));
        }
        return rest.get(0);
    }

    private Item forAll(Condition.ForAll forAll) {
        Place place = forAll.place();
        List<Item> given = run(forAll.given());
        if (!forAll.named().isEmpty()) {
            List<Item> remark = new ArrayList<>(forAll.named());
            remark.add(0, new Item.Word(place, ClauseParser.VARS));
            given.add(0, atom(Builtin.COMMENT, place, remark));
        }
        return atom(
                Builtin.FORALL,
                place,
                List.of(new Item.Group(place, given), new Item.Group(place, run(forAll.required()))));
    }

    private static Item.Group atom(Builtin relation, Place place, List<Item> args) {
        return new Condition.Atomic(new Item.Word(place, relation.word), args).asList();
    }
}
