package tlm.ide.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import tlm.dos.IoMessages;
import tlm.ide.desktop.Workspace;
import tlm.ide.document.Document;
import tlm.ide.store.Draft;
import tlm.ide.store.DraftFile;
import tlm.ide.store.Origin;

/** Keeps a draft on disk of each document that has unsaved changes. The writing is done on another thread. */
public final class Autosave {
    private static final long DELAY_MILLIS = 1500;
    private static final long NEVER = Long.MAX_VALUE;
    private static final int TIMEOUT_SECONDS = 5;

    private final Workspace workspace;
    private final Executor screenThread;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "autosave");
        thread.setDaemon(true);
        return thread;
    });

    /** The version that each draft holds. */
    private final Map<Document, Long> kept = new HashMap<>();

    private long due = NEVER;

    // Only the writer's thread uses these two.
    private final Map<Document, DraftFile> files = new HashMap<>();
    private boolean complained;

    public Autosave(Workspace workspace, Executor screenThread) {
        this.workspace = workspace;
        this.screenThread = screenThread;
    }

    /** Does what is due at a time in milliseconds, and returns how long it may wait until the next call. */
    public long tick(long now) {
        dropNeedless();
        if (stale().isEmpty()) {
            due = NEVER;
        } else if (now >= due) {
            due = NEVER;
            stale().forEach(this::keep);
        } else if (due == NEVER) {
            due = now + DELAY_MILLIS;
        }
        return due == NEVER ? NEVER : due - now;
    }

    /**
     * Returns a number that changes whenever the text or the question does. Both counts of changes only grow, so their
     * sum is enough.
     */
    private static long versionOf(Document document) {
        return document.editor.changes() + document.questions.view.editor().changes();
    }

    private List<Document> stale() {
        List<Document> stale = new ArrayList<>();
        for (Document document : workspace.documents.all()) {
            if (document.editor.isModified() && kept.getOrDefault(document, -1L) != versionOf(document)) {
                stale.add(document);
            }
        }
        return stale;
    }

    private void dropNeedless() {
        for (Document document : List.copyOf(kept.keySet())) {
            if (!document.editor.isModified() || !workspace.documents.all().contains(document)) {
                drop(document);
            }
        }
    }

    private void keep(Document document) {
        kept.put(document, versionOf(document));
        List<String> lines = document.editor.text().lines();
        Origin origin = document.origin();
        String language = document.dialect().id();
        String question = document.questions.current();
        int line = document.editor.cursor().line();
        write(() -> {
            DraftFile file = files.containsKey(document)
                    ? files.get(document)
                    : DraftFile.create(workspace.setup.homes().drafts());
            files.put(document, file);
            file.write(new Draft(origin, language, question, line, String.join("\n", lines)));
        });
    }

    private void drop(Document document) {
        kept.remove(document);
        write(() -> {
            DraftFile file = files.remove(document);
            if (file != null) {
                file.delete();
            }
        });
    }

    /** Takes over the file of a restored draft, so that the text is on disk at every moment. */
    void adopt(Document document, DraftFile restored) {
        kept.put(document, versionOf(document));
        write(() -> files.put(document, restored));
    }

    private interface Writing {
        void run() throws IOException;
    }

    /** Only the first failure is reported. */
    private void write(Writing writing) {
        writer.execute(() -> {
            try {
                writing.run();
            } catch (IOException e) {
                if (!complained) {
                    String message = "Save often: no recovery copy can be kept in "
                            + workspace.setup.homes().drafts() + ": " + IoMessages.cause(e) + ".";
                    screenThread.execute(() -> workspace.desktop.say(message));
                }
                complained = true;
            }
        });
    }

    /** Leaves up-to-date drafts behind, or none if the user chose to quit, and waits for the writer. */
    public void finish(boolean chosen) {
        if (chosen) {
            List.copyOf(kept.keySet()).forEach(this::drop);
        } else {
            dropNeedless();
            stale().forEach(this::keep);
        }
        write(() -> {
            for (DraftFile file : files.values()) {
                file.close();
            }
        });
        writer.shutdown();
        try {
            writer.awaitTermination(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
