package tlm.dialect.language;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.session.Place;
import tlm.vm.Kind;

/** A test as it is written: one step of a rule or a question. */
sealed interface Test {
    record Claim(Place place, String functor, List<TermNode> args) implements Test {}

    record Numeric(Place place, Numerics numeric, List<TermNode> args) implements Test {}

    record Key(Place place, TermNode term) implements Test {}

    record Filter(Kind kind, TermNode term) implements Test {}

    /** An equalizer, which unifies, or an equality, which only compares. */
    record Equation(Index index, TermNode left, TermNode right, boolean unifies) implements Test {}

    /** Tests that must all succeed. */
    record Basis(List<Test> tests) implements Test {}

    record Cond(List<Basis> alternatives) implements Test {}

    record IfElse(Basis condition, Basis then, Basis otherwise) implements Test {}

    record RepeatUntil(Cond body, Cond until) implements Test {}

    record Non(Test test) implements Test {}

    record Get(Place place, Index index, TermNode term) implements Test {}

    /** {@code $expand} if it paints, and otherwise {@code $show}. */
    record Show(Place place, Indexed subject, boolean paints) implements Test {}

    record Make(Indexed item, Claim claim, TermNode target) implements Test {}

    /** A test that is just its keyword, such as {@code $nl}. */
    record Keyword(Place place, TokenKind keyword) implements Test {}

    /** A term after its index. Only a variable may go without. */
    record Indexed(@Nullable Index index, TermNode term) {}
}
