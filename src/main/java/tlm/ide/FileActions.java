package tlm.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import tlm.dos.Folder;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;
import tlm.dos.Trouble;
import tlm.ide.store.Origin;
import tlm.ide.widget.ChoiceBox.Choice;
import tlm.ide.widget.Dialogs;
import tlm.ide.widget.ListBox;
import tlm.session.Dialect;

/** The commands that replace or save the description. None loses unsaved text without asking. */
final class FileActions {
    private static final String FIRST_SAMPLE = "family";

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final FileNames names;

    FileActions(Workspace workspace) {
        this.workspace = workspace;
        dialogs = workspace.dialogs;
        names = new FileNames(workspace);
    }

    /** Runs the action once the description is saved, or the user has given it up. */
    void unlessUnsaved(Runnable action) {
        if (workspace.description().isModified()) {
            dialogs.ask(
                    "Save the changes to " + shownName() + "?",
                    new Choice("&Yes", () -> save(action)),
                    new Choice("&No", action),
                    Choice.CANCEL);
        } else {
            action.run();
        }
    }

    void beginNew() {
        unlessUnsaved(() ->
                workspace.open(Workspace.unnamed(workspace.dialect(), workspace.folder()), "", workspace.dialect()));
    }

    void load() {
        unlessUnsaved(() -> names.askToRead(path -> {
            if (Files.exists(path)) {
                names.read(path)
                        .ifPresent(
                                file -> workspace.open(Origin.of(path, file.format()), file.text(), dialectOf(path)));
            } else {
                Runnable create = () -> workspace.open(Origin.of(path, TextFormat.PLAIN), "", dialectOf(path));
                dialogs.ask(
                        "There is no file " + path + ". Begin a new one of that name?",
                        new Choice("&No", () -> {}),
                        new Choice("&Yes", create));
            }
        }));
    }

    private Dialect dialectOf(Path path) {
        return workspace.setup.dialectOf(path).orElse(workspace.dialect());
    }

    /** Text of the user's own stays, and is taken to be in the new language. Otherwise that language's first sample opens. */
    void switchTo(Dialect dialect) {
        Origin origin = workspace.origin();
        boolean untouched = origin.file() == null && !workspace.description().isModified();
        if (!dialect.id().equals(workspace.dialect().id())) {
            workspace.setDialect(dialect);
            if (origin.file() == null) {
                workspace.setOrigin(
                        Origin.unsaved(origin.name().replaceFirst("\\.\\w+$", dialect.extension()), origin.folder()));
            }
            if (untouched && !workspace.description().text().text().isBlank()) {
                openFirstSample();
            }
        }
    }

    void chooseSample() {
        List<Path> samples = samples();
        if (samples.isEmpty()) {
            dialogs.tell("The samples are not installed.");
            return;
        }
        List<String> lines = samples.stream().map(this::summary).toList();
        dialogs.open(new ListBox("Samples", lines, i -> unlessUnsaved(() -> openSample(samples.get(i)))));
    }

    void openFirstSample() {
        Path folder = workspace.setup.samples();
        Path first = folder == null
                ? null
                : folder.resolve(FIRST_SAMPLE + workspace.dialect().extension());
        if (first != null && Files.exists(first)) {
            openSample(first);
        }
    }

    /** Those of the present language first. */
    private List<Path> samples() {
        Path folder = workspace.setup.samples();
        try {
            return folder == null
                    ? List.of()
                    : FileBrowser.list(folder).stream()
                            .filter(path -> workspace.setup.dialectOf(path).isPresent())
                            .sorted(Comparator.comparing(path -> !path.toString()
                                    .endsWith(workspace.dialect().extension())))
                            .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Its name, and the first sentence of the comment that it begins with. */
    private String summary(Path sample) {
        String first = names.read(sample)
                .flatMap(file -> file.text().lines().findFirst())
                .orElse("");
        return String.format(
                Locale.ROOT, "%-13s %s", FileBrowser.name(sample), first.replaceAll("^\\W+|\\.(\\s.*)?$", ""));
    }

    private void openSample(Path sample) {
        names.read(sample)
                .ifPresent(file -> workspace.open(
                        Origin.unsaved(FileBrowser.name(sample), Folder.of(sample)), file.text(), dialectOf(sample)));
    }

    void changeFolder() {
        names.askForFolder(folder -> {
            workspace.setFolder(folder);
            workspace.desktop.say("The current folder is " + folder + ".");
        });
    }

    void save() {
        save(() -> {});
    }

    void saveAs() {
        saveAs(() -> {});
    }

    private void save(Runnable then) {
        Path file = workspace.origin().file();
        if (file == null) {
            saveAs(then);
        } else {
            saveTo(file, then);
        }
    }

    private void saveAs(Runnable then) {
        names.askToWrite(workspace.origin().name(), workspace.origin().file(), path -> saveTo(path, then));
    }

    private void saveTo(Path path, Runnable then) {
        Origin origin = workspace.origin();
        if (path.equals(origin.file()) && origin.hasChangedOnDisk()) {
            dialogs.ask(
                    shownName() + " has changed on disk since it was loaded or saved here. Overwrite it?",
                    new Choice("&Save as", () -> saveAs(then)),
                    new Choice("&Overwrite", () -> write(path, origin.format(), then)),
                    Choice.CANCEL);
        } else {
            write(path, origin.format(), then);
        }
    }

    private void write(Path path, TextFormat format, Runnable then) {
        try {
            new TextFile(workspace.description().text().text(), format).write(path);
            copySampleData(path);
        } catch (IOException e) {
            Choice cure = e instanceof TextFormat.Lacking
                    ? new Choice("Save in &UTF-8", () -> write(path, format.inUtf8(), then))
                    : new Choice("&Save as", () -> saveAs(then));
            dialogs.ask(
                    "Cannot save " + path + ": " + Trouble.cause(e) + ". The text is still here.", cure, Choice.CANCEL);
            return;
        }
        workspace.setOrigin(Origin.of(path, format));
        workspace.description().markSaved();
        workspace.desktop.say("Saved " + path + ".");
        then.run();
    }

    /** A sample's facts are in a file of its name, which its copy needs beside it. */
    private void copySampleData(Path copy) throws IOException {
        Origin origin = workspace.origin();
        String name = origin.name().replaceFirst("\\.\\w+$", ".dat");
        Path data = origin.folder().root().resolve(name);
        boolean isSample = origin.file() == null && origin.folder().root().equals(workspace.setup.samples());
        if (isSample && Files.exists(data) && !Files.exists(Folder.inAnyCase(copy.resolveSibling(name)))) {
            Files.copy(data, copy.resolveSibling(name));
        }
    }

    private String shownName() {
        return workspace.origin().name().toUpperCase(Locale.ROOT);
    }
}
