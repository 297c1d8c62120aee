package tlm.dialect.language.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tlm.source.Place;

/** The type of a term. */
public sealed interface Index permits Index.Logo, Index.ListOf, Index.Variable, Index.Unknown, Domain {
    /** A logo, with an index for each parameter of its mapping. */
    record Logo(Place place, String name, List<Index> args) implements Index {}

    record ListOf(Index item) implements Index {}

    /** An index variable, such as {@code ?item}. In the rules of its topic it is the same as no other index. */
    record Variable(Place place, String name) implements Index {}

    /** The index that one claim gives to an index variable, while the checker is still finding it. */
    final class Unknown implements Index {
        private final String name;

        /** If this unknown must be a list, the list index that it stands for, directly or through a logo; otherwise null. */
        public final @Nullable ListOf list;

        /** Null until it is found. */
        public @Nullable Index value;

        public Unknown(String name, @Nullable ListOf list) {
            this.name = name;
            this.list = list;
        }
    }

    /** Returns what has been found for an unknown index, and any other index as it is. */
    default Index resolved() {
        Index index = this;
        while (index instanceof Unknown unknown && unknown.value != null) {
            index = unknown.value;
        }
        return index;
    }

    /** Logos are the same only by name and parameters, and domainspecs when they have the same typespecs. */
    default boolean isSame(Index other) {
        return resolved().isAlike(other.resolved(), Index::isSame);
    }

    /** True if the two have the same form, and the test holds of each pair of their parts. */
    default boolean isAlike(Index other, BiPredicate<Index, Index> parts) {
        if (this instanceof Logo logo) {
            return other instanceof Logo that
                    && logo.name().equals(that.name())
                    && pairwise(logo.args(), that.args(), parts);
        } else if (this instanceof ListOf list) {
            return other instanceof ListOf that && parts.test(list.item(), that.item());
        } else if (this instanceof Variable variable) {
            return other instanceof Variable that && variable.name().equals(that.name());
        }
        return this == other
                || (this instanceof Domain domain
                        && other instanceof Domain that
                        && domain.hasSameTypespecs(that, parts));
    }

    static boolean pairwise(List<Index> these, List<Index> those, BiPredicate<Index, Index> test) {
        boolean holds = these.size() == those.size();
        for (int i = 0; holds && i < these.size(); i++) {
            holds = test.test(these.get(i), those.get(i));
        }
        return holds;
    }

    /** The index as it would be written, without spaces. */
    default String written() {
        StringBuilder out = new StringBuilder();
        writeTo(out);
        return out.toString();
    }

    default void writeTo(StringBuilder out) {
        Index index = resolved();
        if (index instanceof Logo logo) {
            writeArguments(logo.args(), out.append('!').append(logo.name()));
        } else if (index instanceof ListOf list) {
            list.item().writeTo(out.append('*'));
        } else if (index instanceof Variable variable) {
            out.append('?').append(variable.name());
        } else if (index instanceof Unknown unknown) {
            out.append(unknown.list == null ? "?" + unknown.name : unknown.list.written());
        } else {
            ((Domain) index).writeTypespecs(out);
        }
    }

    static void writeArguments(List<Index> args, StringBuilder out) {
        for (int i = 0; i < args.size(); i++) {
            args.get(i).writeTo(out.append(i == 0 ? '(' : ','));
        }
        out.append(args.isEmpty() ? "" : ")");
    }

    /** Visits this index and each one inside it, from left to right. */
    default void forEachPart(Consumer<Index> visitor) {
        Index index = resolved();
        visitor.accept(index);
        if (index instanceof ListOf list) {
            list.item().forEachPart(visitor);
        } else if (index instanceof Unknown unknown && unknown.list != null) {
            unknown.list.item().forEachPart(visitor);
        } else if (index instanceof Logo logo) {
            for (Index arg : logo.args()) {
                arg.forEachPart(visitor);
            }
        } else if (index instanceof Domain domain) {
            for (Typespec.Namespec namespec : domain.namespecs()) {
                for (Index arg : namespec.args()) {
                    arg.forEachPart(visitor);
                }
            }
        }
    }

    /** Returns the names of the index variables in it, each once. */
    default Set<String> variables() {
        Set<String> names = new LinkedHashSet<>(2);
        forEachPart(part -> {
            if (part instanceof Variable variable) {
                names.add(variable.name());
            }
        });
        return names;
    }

    /** Returns this index with each of its immediate parts replaced. */
    default Index withParts(UnaryOperator<Index> replacement) {
        if (this instanceof Logo logo && !logo.args().isEmpty()) {
            return new Logo(
                    logo.place(),
                    logo.name(),
                    logo.args().stream().map(replacement).toList());
        } else if (this instanceof ListOf list) {
            return new ListOf(replacement.apply(list.item()));
        }
        return this instanceof Domain domain ? domain.withArguments(replacement) : this;
    }

    /** Returns this index with the given ones in place of its variables, and what was found in place of its unknowns. */
    default Index substituted(Map<String, Index> values) {
        Index index = resolved();
        return index instanceof Variable variable
                ? values.getOrDefault(variable.name(), index)
                : index.withParts(part -> part.substituted(values));
    }
}
