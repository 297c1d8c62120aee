package tlm.ide.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tlm.dos.IoMessages;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;
import tlm.ide.desktop.Workspace;
import tlm.ide.document.Document;
import tlm.ide.store.Origin;
import tlm.ide.widget.ChoiceBox.Choice;
import tlm.ide.widget.Gui;
import tlm.session.picture.Picture;

/** Saves documents. Each step may have to ask something, so each takes the action that follows if it succeeds. */
public final class Saving {
    private final Workspace workspace;
    private final Gui gui;
    private final FileNames names;
    private final Samples samples;

    Saving(Workspace workspace, FileNames names, Samples samples) {
        this.workspace = workspace;
        this.names = names;
        this.samples = samples;
        gui = workspace.gui;
    }

    /** Runs the action once each of some documents is saved, or the user has given it up. */
    public void unlessUnsaved(List<Document> documents, Runnable action) {
        List<Document> unsaved = unsaved(documents);
        if (unsaved.isEmpty()) {
            action.run();
            return;
        }
        Document first = unsaved.get(0);
        Runnable rest = () -> unlessUnsaved(unsaved.subList(1, unsaved.size()), action);
        List<Choice> choices = new ArrayList<>(
                List.of(new Choice("&Yes", () -> save(first, rest)), Choice.destroying("&No", rest), Choice.CANCEL));
        if (unsaved.size() > 1) {
            choices.add(1, new Choice("Save &all " + unsaved.size(), () -> saveAll(unsaved, action)));
        }
        workspace.show(first);
        gui.ask("Save the changes to " + first.title() + "?", choices.toArray(Choice[]::new));
    }

    private static List<Document> unsaved(List<Document> documents) {
        return documents.stream()
                .filter(document -> document.editor.isModified())
                .toList();
    }

    public void saveAll() {
        List<Document> unsaved = unsaved(workspace.documents.all());
        saveAll(
                unsaved,
                () -> workspace.desktop.say(
                        unsaved.size() == 1 ? "Saved one file." : "Saved " + unsaved.size() + " files."));
    }

    private void saveAll(List<Document> documents, Runnable then) {
        if (documents.isEmpty()) {
            then.run();
        } else {
            save(documents.get(0), () -> saveAll(documents.subList(1, documents.size()), then));
        }
    }

    public void save() {
        save(workspace.document(), () -> {});
    }

    public void saveAs() {
        saveAs(workspace.document(), () -> {});
    }

    /** Saves a proof or a tree. It never goes under another extension, where it could replace a program. */
    public void savePicture(Picture picture) {
        String stem = workspace.program().origin().name().replaceFirst("\\.[^.]*$", "");
        names.askToWrite("Save the picture as", stem + Picture.EXTENSION, Picture.EXTENSION, null, path -> {
            if (Picture.isNameOfOne(path.toString())) {
                write(picture, path);
            } else {
                gui.tell("The name of a picture ends in " + Picture.EXTENSION + ".");
            }
        });
    }

    private void write(Picture picture, Path path) {
        try {
            Picture.write(List.of(picture), path);
            gui.tell("Saved " + path + ".");
        } catch (IOException e) {
            gui.tell("Cannot save " + path + ": " + IoMessages.cause(e) + ".");
        }
    }

    private void save(Document document, Runnable then) {
        Path file = document.origin().file();
        if (file == null) {
            saveAs(document, then);
        } else {
            saveTo(document, file, then);
        }
    }

    private void saveAs(Document document, Runnable then) {
        workspace.show(document);
        names.askToWrite("Save as", document.origin().name(), document.origin().file(), path -> {
            if (workspace
                    .documents
                    .find(path)
                    .filter(other -> other != document && other.editor.isModified())
                    .isPresent()) {
                gui.tell(path + " is open, with changes of its own. Close it first, or choose another name.");
            } else {
                saveTo(document, path, then);
            }
        });
    }

    private void saveTo(Document document, Path path, Runnable then) {
        Origin origin = document.origin();
        if (path.equals(origin.file()) && origin.hasChangedOnDisk()) {
            gui.ask(
                    document.title() + " has changed on disk since it was loaded or saved here. Overwrite it?",
                    new Choice("&Save as", () -> saveAs(document, then)),
                    Choice.destroying("&Overwrite", () -> write(document, path, origin.format(), then)),
                    Choice.CANCEL);
        } else {
            write(document, path, origin.format(), then);
        }
    }

    private void write(Document document, Path path, TextFormat format, Runnable then) {
        try {
            new TextFile(document.text(), format).write(path);
            samples.copyLoadedFiles(document, path);
        } catch (IOException e) {
            Choice cure = e instanceof TextFormat.Lacking
                    ? new Choice("Save in &UTF-8", () -> write(document, path, format.inUtf8(), then))
                    : new Choice("&Save as", () -> saveAs(document, then));
            gui.ask(
                    "Cannot save " + path + ": " + IoMessages.cause(e) + ". The text is still here.",
                    cure,
                    Choice.CANCEL);
            return;
        }
        adopt(document, Origin.of(path, format));
        workspace.desktop.say("Saved " + path + ".");
        then.run();
    }

    /**
     * Gives a document its new file. It replaces any other open document of that file, and takes the language of the
     * new name.
     */
    private void adopt(Document document, Origin origin) {
        if (!origin.path().equals(document.origin().file())) {
            workspace
                    .documents
                    .find(origin.path())
                    .filter(other -> other != document)
                    .ifPresent(workspace::close);
            if (!origin.name().equals(document.origin().name())) {
                workspace.setup.dialectOf(origin.path()).ifPresent(document::setDialect);
            }
        }
        document.setOrigin(origin);
        document.editor.markSaved();
        workspace.desktop.findProgram();
    }
}
