package tlm.vm;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Code that counts its uses, and is translated to a JVM method once that will repay its cost. Only the search's own thread
 * touches it, though another may do the translating. A dialect must not use these members, which are public only for the
 * other packages of the VM.
 */
public abstract class Translatable<T> {
    private static final int MAX_BACKOFF = 1 << 12;

    /** The code is reviewed each time that its uses have grown by this fraction. */
    private static final int REVIEW_FRACTION = 4;

    private static final int MAX_REVIEW_INTERVAL = 1 << 14;

    /** Code that has had fewer uses is no part of the workload. */
    private static final int FEW_USES = 32;

    /** The uses between two looks at a translation that is under way. */
    private static final int POLL_INTERVAL = 32;

    /** Code is warm if this many times its uses would make it hot. */
    private static final int WARM_FACTOR = 64;

    private @Nullable T translation;
    private @Nullable FutureTask<@Nullable T> pending;
    private boolean isRefused;

    /** The uses that are left before the next review. */
    private int countdown;

    /** The uses up to the latest review. */
    private long uses;

    /** The uses from the latest review to the next. */
    private int interval = 1;

    /**
     * The search's steps at the latest review. The share is the part of the steps since the review before that were uses of
     * this code.
     */
    private long reviewedAt;

    private double share;

    /** Divides the uses. It doubles when a translation is discarded, so code that keeps changing is seldom translated. */
    private int backoff = 1;

    /** The translated code; null while the code is interpreted. */
    public final @Nullable T translation() {
        return translation;
    }

    /** True if the translator has refused the code. That is final until the code changes. */
    protected final boolean isRefused() {
        return isRefused;
    }

    /** Counts a use, and returns the translated code or null. */
    public final @Nullable T use(JitCompiler jit, Workload workload) {
        if (translation == null && --countdown < 0) {
            review(jit, workload);
        }
        return translation;
    }

    private void review(JitCompiler jit, Workload workload) {
        if (pending == null && !isRefused) {
            uses += interval;
            if (uses >= FEW_USES && isWhole()) {
                workload.noteWarm(this);
            }
            long steps = workload.steps();
            share = (double) interval / Math.max(interval, Math.abs(steps - reviewedAt));
            reviewedAt = steps;
            interval = (int) Math.min(1 + uses / REVIEW_FRACTION, MAX_REVIEW_INTERVAL);
            countdown = interval - 1;
            translateIfHot(jit, workload, 1);
        } else {
            collect();
        }
    }

    /** Translates code ahead of its time, if it has been used a fair amount. */
    public final void translateIfWarm(JitCompiler jit, Workload workload) {
        if (translation == null && pending == null && !isRefused && uses > 0) {
            translateIfHot(jit, workload, WARM_FACTOR);
        }
    }

    private void translateIfHot(JitCompiler jit, Workload workload, int factor) {
        if (jit.isHot(factor * uses / backoff, share, size(), workload)) {
            pending = new FutureTask<>(prepare(jit)::get);
            jit.start(pending, workload);
            collect();
            translateCallees(jit, workload);
        }
    }

    private void collect() {
        if (pending != null && pending.isDone()) {
            translation = resultOf(pending);
            pending = null;
            isRefused = translation == null;
        }
        countdown = isRefused ? Integer.MAX_VALUE : POLL_INTERVAL;
    }

    private @Nullable T resultOf(FutureTask<@Nullable T> finished) {
        try {
            return finished.get();
        } catch (ExecutionException | InterruptedException e) {
            // The machine turns a lack of memory into a message for the user.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("the translator failed", e);
        }
    }

    /** The words of bytecode that a translation would cover. */
    protected abstract int size();

    /** False if it is a part of some larger code, and so adds nothing to the workload. */
    protected boolean isWhole() {
        return true;
    }

    /** Returns the work of translating it, which another thread may do. */
    protected abstract Supplier<@Nullable T> prepare(JitCompiler jit);

    /** Translates the warm code that this calls. If that followed piece by piece, the JVM would compile the caller again for each. */
    protected void translateCallees(JitCompiler jit, Workload workload) {}

    /** Discards the translation and starts counting again. It must be called whenever the code changes. */
    public final void forgetTranslation() {
        if ((translation != null || pending != null) && backoff < MAX_BACKOFF) {
            backoff *= 2;
        }
        translation = null;
        pending = null;
        isRefused = false;
        uses = 0;
        countdown = 0;
        interval = 1;
    }
}
