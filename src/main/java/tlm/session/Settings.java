package tlm.session;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tlm.dos.Encoding;

/**
 * What the user chose for a session.
 *
 * @param memory the limit, in bytes
 * @param encoding of the files that are read; none to tell it from each file
 */
public record Settings(
        long maxAnswers,
        long memory,
        Set<Feature> features,
        @Nullable Encoding encoding) {
    public static final Settings DEFAULT = new Settings(Long.MAX_VALUE, 1L << 30, Set.of(), null);

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public Settings with(Feature feature, boolean on) {
        Set<Feature> changed = EnumSet.noneOf(Feature.class);
        changed.addAll(features);
        changed.remove(feature);
        if (on) {
            changed.add(feature);
        }
        return new Settings(maxAnswers, memory, changed, encoding);
    }
}
