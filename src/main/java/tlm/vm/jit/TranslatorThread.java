package tlm.vm.jit;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The one thread that translates clauses while their searches go on. It ends when it has been idle for a while. */
final class TranslatorThread {
    private static final int IDLE_SECONDS = 2;
    private static final ThreadPoolExecutor EXECUTOR = new ThreadPoolExecutor(
            0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), TranslatorThread::newThread);

    private TranslatorThread() {}

    static void submit(Runnable translation) {
        EXECUTOR.execute(translation);
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(work, "translator");
        thread.setDaemon(true);
        return thread;
    }
}
