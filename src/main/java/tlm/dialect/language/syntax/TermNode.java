package tlm.dialect.language.syntax;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tlm.source.Place;
import tlm.term.Term;

/** A term as it is written. */
public sealed interface TermNode {
    Place place();

    /**
     * A variable. Unless it begins with an underscore it is a reporter, which means that answers show its value.
     *
     * @param key the spelling in lower case, which is what tells variables apart
     */
    record Variable(Place place, String spelling, String key) implements TermNode {
        public boolean isReporter() {
            return spelling.charAt(0) != '_';
        }
    }

    record Dummyvar(Place place) implements TermNode {}

    record Name(Place place, String functor, List<TermNode> args) implements TermNode {}

    /** A number, a quote, an asciicode or a scancode. */
    record Literal(Place place, Term value) implements TermNode {}

    /** A list. The tail is null if the list ends after its items. */
    record Items(
            Place place, List<TermNode> items, @Nullable TermNode tail) implements TermNode {}

    /** Visits each variable and dummyvar, from left to right. */
    default void forEachVariable(Consumer<TermNode> visitor) {
        if (this instanceof Name name) {
            name.args().forEach(arg -> arg.forEachVariable(visitor));
        } else if (this instanceof Items list) {
            list.items().forEach(item -> item.forEachVariable(visitor));
            if (list.tail() != null) {
                list.tail().forEachVariable(visitor);
            }
        } else if (!(this instanceof Literal)) {
            visitor.accept(this);
        }
    }
}
