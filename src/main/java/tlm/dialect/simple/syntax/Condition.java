package tlm.dialect.simple.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tlm.source.Place;

/** What a rule or a question asks for, whether it was written as a sentence or as a clause. */
public sealed interface Condition {
    /**
     * A relation with its arguments, however they were arranged around it.
     *
     * @param tail stands for the list of all further arguments; null if there are none
     */
    record Atomic(
            Item.Word relation, List<Item> args, @Nullable Item tail) implements Condition {
        public Atomic(Item.Word relation, List<Item> args) {
            this(relation, args, null);
        }

        public String name() {
            return relation.text();
        }

        public Place place() {
            return relation.place();
        }

        /** The atom as the kernel has it: a list that begins with the relation. */
        public Item.Group asList() {
            List<Item> items = new ArrayList<>(args);
            items.add(0, relation);
            return new Item.Group(place(), items, tail);
        }
    }

    record All(List<Condition> parts) implements Condition {}

    record Either(Place place, List<Condition> alternatives) implements Condition {}

    /** It is bare if the inner condition has no brackets of its own. */
    record Not(Place place, Condition inner, boolean isBare) implements Condition {}

    /** The named variables are those that the paper's spelling lists. */
    record ForAll(Place place, List<Item> named, Condition given, Condition required) implements Condition {}

    /** The pattern is the query's, as one term. */
    record IsAll(Item list, Item pattern, Query query) implements Condition {
        public Condition inner() {
            return query.condition();
        }
    }

    record Cut(Place place) implements Condition {}

    /** The first answer of the inner condition: the kernel's {@code !}. */
    record Once(Place place, Condition inner) implements Condition {}

    /** The inner condition, beyond which its cuts do not reach: the kernel's {@code ?}. */
    record Block(Condition inner) implements Condition {}

    record IfThen(Condition test, Condition then, Condition otherwise) implements Condition {}

    /** A term that must be a condition by the time that it is reached or, as the rest of a body, a list of conditions. */
    record Meta(Item term, boolean isRest) implements Condition {}

    /** The conditions directly inside it. */
    default List<Condition> inside() {
        if (this instanceof All all) {
            return all.parts();
        } else if (this instanceof Either either) {
            return either.alternatives();
        } else if (this instanceof ForAll forAll) {
            return List.of(forAll.given(), forAll.required());
        } else if (this instanceof Not not) {
            return List.of(not.inner());
        } else if (this instanceof IsAll isAll) {
            return List.of(isAll.inner());
        } else if (this instanceof Once once) {
            return List.of(once.inner());
        } else if (this instanceof IfThen choice) {
            return List.of(choice.test(), choice.then(), choice.otherwise());
        }
        return this instanceof Block block ? List.of(block.inner()) : List.of();
    }

    /** Its own terms, without those of the conditions inside it. */
    default List<Item> terms() {
        if (this instanceof Atomic atomic) {
            return atomic.tail() == null
                    ? atomic.args()
                    : List.of(atomic.asList().after(1));
        } else if (this instanceof IsAll isAll) {
            return List.of(isAll.list(), isAll.pattern());
        }
        return this instanceof Meta meta ? List.of(meta.term()) : List.of();
    }

    /** True if it only arranges the conditions inside it, so that the values which they find reach further out. */
    default boolean isOpen() {
        return this instanceof All
                || this instanceof Either
                || this instanceof Once
                || this instanceof Block
                || this instanceof IfThen;
    }

    /** Visits it, and every condition inside it at any depth. */
    default void forEach(Consumer<Condition> visitor) {
        visitor.accept(this);
        for (Condition inner : inside()) {
            inner.forEach(visitor);
        }
    }

    /** Returns its atoms, at any depth. */
    default List<Atomic> atoms() {
        List<Atomic> found = new ArrayList<>();
        forEach(each -> {
            if (each instanceof Atomic atomic) {
                found.add(atomic);
            }
        });
        return found;
    }

    /** The first atom of a relation, at any depth. */
    default Optional<Atomic> findAtom(String relation) {
        return atoms().stream().filter(atom -> atom.name().equals(relation)).findFirst();
    }
}
