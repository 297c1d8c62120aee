package tlm.vm;

import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;

/** What a search has been doing, which tells how much a translation would repay. */
public final class Workload {
    private final LongSupplier steps;
    private final Set<Translatable<?>> warm = new HashSet<>();
    private int warmWords;

    public Workload(LongSupplier steps) {
        this.steps = steps;
    }

    /** The search's calls and retries so far. */
    long steps() {
        return steps.getAsLong();
    }

    /** The words of bytecode that the search has used more than a few times. */
    public int warmWords() {
        return warmWords;
    }

    void noteWarm(Translatable<?> code) {
        if (warm.add(code)) {
            warmWords += code.size();
        }
    }
}
