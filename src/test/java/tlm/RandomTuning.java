package tlm;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.vm.JitCompiler;
import tlm.vm.RuntimeOptions;
import tlm.vm.Threshold;
import tlm.vm.Tuning;
import tlm.vm.jit.Jit;

/** Thresholds that depend on a seed, so that a small program is sliced, probed, unwound and translated as a long one is. */
public final class RandomTuning extends Tuning {
    private enum Style {
        STANDARD,
        LEAST,
        TINY,
        ANY
    }

    private static final int TINY_RANGE = 24;

    private final long seed;
    private final Style style;
    private final Map<Threshold, Integer> values = new HashMap<>();

    private RandomTuning(long seed) {
        this.seed = seed;
        style = Style.values()[random("style").nextInt(Style.values().length)];
    }

    /** Settings with the seed's thresholds. Where the tier is left open, one seed in sixteen translates early. */
    public static Settings settings(long seed, long maxAnswers, Feature... features) {
        RandomTuning tuning = new RandomTuning(seed);
        SplittableRandom random = tuning.random("translation");
        JitCompiler jit = Tools.JIT == Jit.ON && random.nextInt(16) == 0
                ? new EarlyTranslator(random.nextInt(1 << random.nextInt(7)))
                : Tools.JIT;
        return tuning.settings(jit, maxAnswers, features);
    }

    /** Settings with the seed's thresholds, which translate code after so many uses, or never if that is negative. */
    public static Settings translatingAfter(long uses, long seed) {
        return new RandomTuning(seed).settings(uses < 0 ? Jit.OFF : new EarlyTranslator(uses), Long.MAX_VALUE);
    }

    private Settings settings(JitCompiler jit, long maxAnswers, Feature... features) {
        return new Settings(
                maxAnswers, new RuntimeOptions(Settings.DEFAULT.runtime().memory(), jit, this), Set.of(features), null);
    }

    public static boolean isStandard(long seed) {
        return new RandomTuning(seed).style == Style.STANDARD;
    }

    @Override
    public int valueOf(Threshold threshold) {
        return values.computeIfAbsent(threshold, this::choose);
    }

    private int choose(Threshold threshold) {
        SplittableRandom random = random(threshold.name());
        int range = threshold.standard() - threshold.min() + 1;
        return switch (style) {
            case STANDARD -> threshold.standard();
            case LEAST -> threshold.min();
            case TINY -> threshold.min() + random.nextInt(Math.min(range, TINY_RANGE));
            // Every order of magnitude is equally likely.
            case ANY -> threshold.min() + (int) Math.pow(range + 1.0, random.nextDouble()) - 1;
        };
    }

    private SplittableRandom random(String purpose) {
        return new SplittableRandom(seed * 31 + purpose.hashCode());
    }
}
