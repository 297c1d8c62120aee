package tlm.ide.navigation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tlm.ide.desktop.Desktop;
import tlm.ide.desktop.Workspace;
import tlm.ide.document.Document;
import tlm.ide.editor.Editor;
import tlm.ide.editor.Position;
import tlm.ide.widget.ListBox;
import tlm.source.Diagnostic;
import tlm.source.Source;

/** Keeps the errors and warnings with their documents, and goes from one to another. */
public final class Messages {
    /** The most messages that are kept for a document. Each must be moved at every edit, and nobody reads more than this. */
    private static final int MAX_PER_DOCUMENT = 200;

    private final Workspace workspace;
    private final Desktop desktop;

    /** What the last message on show has offered. */
    private Optional<OfferedCorrection> offered = Optional.empty();

    public Messages(Workspace workspace) {
        this.workspace = workspace;
        desktop = workspace.desktop;
    }

    /** Replaces the messages of a program's files. Those about a question are left out. */
    public void replace(Document program, List<Diagnostic> diagnostics) {
        workspace.documents.partsOf(program).forEach(part -> part.messages.clear());
        add(program, diagnostics);
    }

    public void add(Document program, List<Diagnostic> diagnostics) {
        Map<Source, Optional<Document>> documents = new HashMap<>();
        for (Diagnostic diagnostic : diagnostics) {
            documents
                    .computeIfAbsent(
                            diagnostic.place().source(), source -> workspace.documentOf(diagnostic.place(), program))
                    .ifPresent(document -> add(document, diagnostic));
        }
    }

    private static void add(Document document, Diagnostic diagnostic) {
        Position at = document.editor.text().at(diagnostic.place());
        List<Document.Message> messages = document.messages;
        if (messages.size() < MAX_PER_DOCUMENT
                && messages.stream().noneMatch(old -> old.anchor().position().equals(at))) {
            int before = (int) messages.stream()
                    .filter(old -> old.anchor().position().isBefore(at))
                    .count();
            messages.add(before, new Document.Message(document, document.editor.anchor(at), diagnostic));
        }
    }

    /** Lists them all, or goes to their window if the arrangement has one. */
    public void list() {
        List<Document.Message> all = workspace.documents.messages();
        if (desktop.isShown(desktop.messages)) {
            desktop.showAll(desktop.messages);
        } else if (!isEmpty(all)) {
            workspace.gui.open(new ListBox(
                    "Errors and warnings",
                    all.stream().map(Document.Message::text).toList(),
                    i -> goTo(all.get(i))));
        }
    }

    private boolean isEmpty(List<Document.Message> all) {
        if (all.isEmpty()) {
            desktop.say("There are no errors or warnings"
                    + (workspace.dialect().checksWithoutRunning() ? "." : " from the last F9."));
        }
        return all.isEmpty();
    }

    /** Goes to the first message after the cursor or, for -1, to the last before it. It goes round at the ends. */
    public void step(int direction) {
        List<Document.Message> all = workspace.documents.messages();
        if (!isEmpty(all)) {
            long before = all.stream()
                    .filter(each -> direction > 0 ? compareToCursor(each) <= 0 : compareToCursor(each) < 0)
                    .count();
            goTo(all.get(Math.floorMod(direction > 0 ? before : before - 1, all.size())));
        }
    }

    private int compareToCursor(Document.Message message) {
        List<Document> documents = workspace.documents.all();
        int order = documents.indexOf(message.document()) - documents.indexOf(workspace.document());
        return order == 0
                ? message.anchor()
                        .position()
                        .compareTo(workspace.document().editor.cursor())
                : order;
    }

    public void goTo(Document.Message message) {
        Diagnostic diagnostic = message.diagnostic();
        List<Document.Message> kin = workspace.documents.messages().stream()
                .filter(each -> each.diagnostic().isError() == diagnostic.isError())
                .toList();
        Document document = message.document();
        workspace.edit(document);
        document.editor.moveTo(message.anchor().position());
        document.view.markToken();
        desktop.say(heading(diagnostic, kin.indexOf(message) + 1, kin.size())
                + diagnostic.explanation()
                + offer(diagnostic, document.editor));
    }

    /** Notes the correction of a message whose place the cursor is on. Returns the words that offer it, if there is one. */
    public String offer(Diagnostic diagnostic, Editor editor) {
        offered = OfferedCorrection.of(diagnostic, editor, editor.cursor());
        return offered.isPresent() ? "  (Alt-U does so.)" : "";
    }

    public void useCorrection() {
        List<Editor> onView = List.of(
                workspace.document().editor, workspace.program().questions.view.editor());
        offered.filter(correction -> onView.contains(correction.editor()) && correction.stillApplies())
                .ifPresentOrElse(
                        correction -> {
                            correction.apply();
                            desktop.clearMessage();
                        },
                        () -> desktop.say("No correction is on offer for this text. F9 looks at it again."));
    }

    /** Returns a text such as "Error 2 of 4: ". */
    public static String heading(Diagnostic diagnostic, int number, int count) {
        return (diagnostic.isError() ? "Error" : "Warning")
                + (count > 1 && number > 0 ? " " + number + " of " + count : "") + ": ";
    }
}
