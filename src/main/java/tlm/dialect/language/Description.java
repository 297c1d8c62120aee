package tlm.dialect.language;

import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tlm.session.Place;

/** A description as it is written. What a syntax error spoiled is left out, or has no index. */
record Description(List<Mapping> mappings, List<Topic> topics, List<Paragraph> paragraphs) {
    record Mapping(Place place, String logo, @Nullable Index index) {
        static Mapping spoiled(Place place, String logo) {
            return new Mapping(place, logo, null);
        }
    }

    record Topic(
            Place place,
            String functor,
            @Nullable List<Index> indexes,
            @Nullable FileName facts) {
        static Topic spoiled(Place place, String functor) {
            return new Topic(place, functor, null, null);
        }
    }

    /** Its facts get the warnings that are on where it is named. */
    record FileName(Place place, String name, Warnings warnings) {}

    /** It has no functor if its heading is spoiled or missing. */
    record Paragraph(Place place, @Nullable String functor, Deque<Rule> rules) {}

    record Rule(Test.Claim head, Test.Basis body, Warnings warnings) {}

    /** The warnings that are switched on at some point. */
    record Warnings(boolean singletons, boolean dummyvars) {
        static final Warnings ALL = new Warnings(true, true);
        static final Warnings NONE = new Warnings(false, false);
    }
}
