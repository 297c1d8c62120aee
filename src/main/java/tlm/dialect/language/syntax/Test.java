package tlm.dialect.language.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tlm.source.Place;
import tlm.vm.ir.Kind;

/** A test as it is written: one step of a rule or a question. */
public sealed interface Test {
    /** A test that begins with a mark or a keyword of its own, and so has its own place. */
    sealed interface Placed extends Test {
        Place place();
    }

    record Claim(Place place, String functor, List<TermNode> args) implements Placed {}

    record Numeric(Place place, Numerics numeric, List<TermNode> args) implements Placed {}

    record Key(Place place, TermNode term) implements Placed {}

    record Filter(TokenKind keyword, Kind kind, TermNode term) implements Test {}

    /** An equalizer, which unifies, or an equality, which only compares. */
    record Equation(Index index, TermNode left, TermNode right, boolean unifies) implements Test {}

    /** Tests that must all succeed. */
    record Basis(List<Test> tests) implements Test {}

    record Cond(List<Basis> alternatives) implements Test {}

    record IfElse(Basis condition, Basis then, Basis otherwise) implements Test {}

    record RepeatUntil(Cond body, Cond until) implements Test {}

    record Non(Test test) implements Test {}

    record Get(Place place, Index index, TermNode term) implements Placed {}

    /** A {@code $show}, or an {@code $expand} if it also prints the indexes. */
    record Show(Place place, Indexed subject, boolean paints) implements Placed {}

    record Make(Indexed item, Claim claim, TermNode target) implements Test {}

    /** A test that is just its keyword, such as {@code $nl}. */
    record Keyword(Place place, TokenKind keyword) implements Placed {}

    /** A term after its index. The index may be null for a variable, or for the item of a {@code $make}. */
    record Indexed(@Nullable Index index, TermNode term) {}

    /** Visits this test, and every test inside it at any depth. */
    default void forEach(Consumer<Test> visitor) {
        visitor.accept(this);
        inside().forEach(test -> test.forEach(visitor));
    }

    private List<? extends Test> inside() {
        if (this instanceof Basis basis) {
            return basis.tests();
        } else if (this instanceof Cond cond) {
            return cond.alternatives();
        } else if (this instanceof IfElse choice) {
            return List.of(choice.condition(), choice.then(), choice.otherwise());
        } else if (this instanceof RepeatUntil loop) {
            return List.of(loop.body(), loop.until());
        } else if (this instanceof Make make) {
            return List.of(make.claim());
        }
        return this instanceof Non non ? List.of(non.test()) : List.of();
    }

    /** Its own terms, without those of the tests inside it. */
    default List<TermNode> terms() {
        if (this instanceof Claim claim) {
            return claim.args();
        } else if (this instanceof Numeric numeric) {
            return numeric.args();
        } else if (this instanceof Equation equation) {
            return List.of(equation.left(), equation.right());
        } else if (this instanceof Make make) {
            return List.of(make.item().term(), make.target());
        } else if (this instanceof Show show) {
            return List.of(show.subject().term());
        } else if (this instanceof Key key) {
            return List.of(key.term());
        } else if (this instanceof Get get) {
            return List.of(get.term());
        }
        return this instanceof Filter filter ? List.of(filter.term()) : List.of();
    }
}
