package tlm.ide.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import tlm.ide.desktop.Desktop;
import tlm.ide.desktop.Tile;
import tlm.ide.desktop.Workspace;
import tlm.ide.document.Document;
import tlm.ide.document.Documents;
import tlm.ide.document.Questions;
import tlm.ide.navigation.LiveCheck;
import tlm.ide.navigation.Messages;
import tlm.session.Dialect;
import tlm.session.Feature;
import tlm.session.Session;
import tlm.session.Settings;
import tlm.session.SilentConsole;
import tlm.source.Diagnostic;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** The steps of asking: load the program, go through its warnings, answer, and write back what a command changed. */
public final class Searches {
    /** Everything that a loaded session depends on. If it is unchanged, the session can be reused. */
    private record State(Document program, long changes, String dialect, Settings settings, Path folder) {}

    /** A question that is being asked. It counts as sent if it was asked with Enter at a prompt. */
    private record Asking(Document program, Session session, Source question, boolean isSent) {}

    private final Workspace workspace;
    private final Desktop desktop;
    private final Runner runner;
    private final DiagnosticPresenter presenter;
    private final Messages messages;
    private final LiveCheck liveCheck;
    private final Executor screenThread;

    /** An empty session of each language, which can tell its prompt and whether a question is complete. */
    private final Map<String, Session> empty = new HashMap<>();

    private @Nullable Session session;
    private @Nullable State loaded;
    private @Nullable Document lastRun;

    /** The feature that is on for the latest search alone, such as Why; null for a plain search. */
    private @Nullable Feature extra;

    private Runnable onLeave = () -> {};

    public Searches(
            Workspace workspace,
            Runner runner,
            DiagnosticPresenter presenter,
            Messages messages,
            LiveCheck liveCheck,
            Executor screenThread) {
        this.workspace = workspace;
        this.runner = runner;
        this.presenter = presenter;
        this.messages = messages;
        this.liveCheck = liveCheck;
        this.screenThread = screenThread;
        desktop = workspace.desktop;
    }

    /** Returns the session of the program as it was last loaded, or an empty one. */
    public Session session() {
        Dialect dialect = workspace.program().dialect();
        if (session != null
                && loaded != null
                && loaded.program() == workspace.program()
                && loaded.dialect().equals(dialect.id())) {
            return session;
        }
        return empty.computeIfAbsent(
                dialect.id(),
                id -> dialect.open(new SilentConsole(), workspace.settings().only(Set.of())));
    }

    /** Sets the action for when a command at the prompt asks to leave. */
    public void setOnLeave(Runnable action) {
        onLeave = action;
    }

    /** Loads the program and answers the question, as F9 does. */
    public void search() {
        run(null, /* isSent= */ false);
    }

    /** Searches with one more feature on: Why, stepping or a tree. A search that waits between two answers is begun again. */
    public void search(Feature feature) {
        runner.whenIdle(() -> run(feature, /* isSent= */ false));
    }

    /** Sends the line at a prompt. The program is loaded again only if it has changed. */
    public void send() {
        run(null, /* isSent= */ true);
    }

    /** The stepper also shows the search tree. Both follow the usual search, and not the complete one. */
    private Settings settings() {
        Settings chosen = workspace.settings();
        if (extra == null) {
            return chosen;
        }
        Settings allowed = chosen.with(extra, true)
                .with(Feature.COMPLETE, chosen.has(Feature.COMPLETE) && extra == Feature.WHY)
                .only(workspace.program().dialect().features());
        return extra == Feature.STEP ? allowed.with(Feature.SEARCH_TREE, true) : allowed;
    }

    private void run(@Nullable Feature feature, boolean isSent) {
        extra = feature;
        Document program = findProgram();
        if (program.isFacts()) {
            desktop.say("This file holds facts, and no program in its folder names it.");
            return;
        }
        Questions questions = program.questions;
        Source question =
                Source.typed(Source.QUESTION, feature == null ? questions.current() : questions.currentOrLast());
        boolean reloads = !isSent || !state(program).equals(loaded);
        if (reloads) {
            loaded = null;
            session = program.dialect().open(runner.freshConsole(), settings());
        }
        Asking asking = new Asking(program, requireNonNull(session), question, isSent);
        echo(asking);
        if (reloads) {
            load(asking);
        } else {
            ask(asking);
        }
    }

    /** A file with nothing to ask may belong to a program that is not open yet. */
    private Document findProgram() {
        desktop.findProgram();
        Document program = workspace.program();
        if (program.isFacts()
                || (program.origin().file() != null
                        && program.questions.current().isBlank()
                        && program.questions.all().isEmpty())) {
            Documents.findUser(program, workspace.setup::dialectOf)
                    .ifPresent(path -> workspace.openBehind(path, workspace.dialectOf(path)));
            desktop.findProgram();
        }
        return workspace.program();
    }

    private void echo(Asking asking) {
        Document program = asking.program();
        boolean hasPrompt = program.dialect().hasPrompt();
        String text = asking.question().text();
        String echo = (hasPrompt && (asking.isSent() || !text.isBlank())
                        ? asking.session().prompt("")
                        : "")
                + text;
        desktop.takeBack();
        desktop.uncoverAnswers();
        if (lastRun != null && lastRun != program) {
            desktop.answers.divide(program.title());
        }
        lastRun = program;
        desktop.answers.setFootnote("");
        desktop.answers.beginSearch(echo, !hasPrompt);
        presenter.beginSearch(program, hasPrompt && desktop.active() == desktop.question);
        runner.beginQuestion(echo, extra == Feature.SEARCH_TREE);
    }

    private State state(Document program) {
        long changes = workspace.documents.partsOf(program).stream()
                .mapToLong(part -> part.editor.changes())
                .sum();
        return new State(
                program,
                changes,
                program.dialect().id(),
                settings(),
                workspace.folderOf(program).root());
    }

    private void load(Asking asking) {
        Source source = workspace.sourceOf(asking.program());
        liveCheck.cancel();
        messages.replace(asking.program(), List.of());
        runner.start(cancellation -> asking.session().loadAsTyped(source, cancellation), warnings -> {
            messages.add(asking.program(), warnings);
            loaded = state(asking.program());
            if (warnings.isEmpty()) {
                ask(asking);
            } else {
                walkThrough(warnings, asking);
            }
        });
    }

    private void walkThrough(List<Diagnostic> warnings, Asking asking) {
        Tile window = desktop.active();
        Document document = workspace.document();
        workspace.gui.open(new WarningWalk(warnings, presenter::showWarning, () -> {
            desktop.clearMessage();
            workspace.show(document);
            desktop.activate(window);
            ask(asking);
        }));
    }

    private void ask(Asking asking) {
        Document program = asking.program();
        desktop.clearMessage();
        if (asking.question().text().isBlank()) {
            invite();
            return;
        }
        program.questions.noteAsked(asking.question().text());
        Source source = program.dialect().hasPrompt() ? workspace.sourceOf(program) : null;
        long changes = program.editor.changes();
        boolean wasOnDisk = source != null && !program.origin().hasChangedOnDisk();
        if (asking.isSent()) {
            program.questions.put("");
        } else if (source != null) {
            program.questions.select();
        }
        desktop.answers.setFootnote(offers(program.dialect()));
        runner.start(cancellation -> answer(asking, source, cancellation), warnings -> {
            warnings.forEach(presenter::mentionWarning);
            if (wasOnDisk) {
                noticeOverwriting(program);
            }
            if (program.editor.changes() != changes) {
                program.questions.put("");
            }
            if (asking.session().hasEnded()) {
                onLeave.run();
            }
        });
    }

    /** Names the keys that show how the answers came about. */
    private static String offers(Dialect dialect) {
        return ((dialect.features().contains(Feature.WHY) ? "Alt-W-Why  " : "") + "Shift-F9-Tree  F8-Step");
    }

    /** Warns if a command has saved over the program's own file. That drops the comments, which then exist only in the editor. */
    private void noticeOverwriting(Document program) {
        if (program.origin().hasChangedOnDisk()) {
            program.editor.markUnsaved();
            desktop.say("That has replaced the file of this <description>. F2 saves the text as it is here.");
        }
    }

    private void invite() {
        if (!desktop.isLent()) {
            desktop.activate(desktop.question);
            desktop.say("The <description> has no errors. Type a <question>, and press Enter.");
        }
    }

    /**
     * Answers on the job's thread. Whatever a command changed must reach the program's text even after a stop, so the
     * amendment gets a cancellation of its own.
     */
    private boolean answer(Asking asking, @Nullable Source source, Cancellation cancellation) {
        try {
            return asking.session().ask(asking.question(), cancellation);
        } finally {
            if (source != null) {
                asking.session()
                        .amend(source, new Cancellation())
                        .ifPresent(amended -> screenThread.execute(() -> amend(asking.program(), amended)));
            }
        }
    }

    private void amend(Document program, Source amended) {
        program.editor.setText(amended.text());
        loaded = state(program);
    }
}
