package tlm.ide.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import tlm.dos.Folder;
import tlm.dos.IoMessages;
import tlm.dos.TextFile;
import tlm.dos.TextFormat;
import tlm.ide.document.Document;
import tlm.ide.document.Documents;
import tlm.ide.store.Option;
import tlm.ide.store.Options;
import tlm.ide.store.Origin;
import tlm.ide.store.Preferences;
import tlm.ide.widget.Gui;
import tlm.screen.Display;
import tlm.screen.Scheme;
import tlm.session.Dialect;
import tlm.session.Feature;
import tlm.session.Settings;
import tlm.source.Place;
import tlm.source.Source;

/** The state that the parts of the full screen share: the documents, the windows, the options and the current folder. */
public final class Workspace {
    private static final String COLOURS = "colours";

    public final Setup setup;
    public final Display display;
    public final Gui gui;
    public final Options options;
    public final Preferences preferences;
    public final Documents documents = new Documents();
    public final Desktop desktop;
    private Path folder;
    private Settings settings;

    public Workspace(Setup setup, Display display, Gui gui, Dialect dialect) {
        this.setup = setup;
        this.display = display;
        this.gui = gui;
        folder = setup.folder();
        settings = setup.settings();
        options = new Options(setup.homes().options(), setup.siteSwitches());
        preferences = new Preferences(setup.homes().desktop());
        Document first = new Document(Origin.unsaved("work" + dialect.extension(), new Folder(folder)), "", dialect);
        documents.add(first);
        desktop = new Desktop(gui, options, preferences, documents, first);
    }

    /** Returns the document that the commands apply to. */
    public Document document() {
        return desktop.document();
    }

    /** Returns the document that F9 runs. */
    public Document program() {
        return desktop.program();
    }

    public Dialect dialect() {
        return document().dialect();
    }

    /** Returns the language of a file's extension, or else the current language. */
    public Dialect dialectOf(Path file) {
        return setup.dialectOf(file).orElse(dialect());
    }

    /** Makes an empty document, under a name that no open one has. */
    public Document newDocument(Dialect dialect) {
        Set<String> taken = documents.all().stream()
                .filter(each -> each != document() || !each.isUntouched())
                .map(each -> each.origin().name())
                .collect(Collectors.toSet());
        String name = "work" + dialect.extension();
        for (int number = 2; taken.contains(name); number++) {
            name = "work" + number + dialect.extension();
        }
        return new Document(Origin.unsaved(name, new Folder(folder)), "", dialect);
    }

    /** Adds a document and goes to it. It replaces a sample that has not been changed. */
    public void open(Document document) {
        Document old = document();
        documents.add(document);
        edit(document);
        if (old.isUntouched() && program() != old) {
            close(old);
        }
        TextFormat format = document.origin().format();
        if (format.remnant() != TextFormat.Remnant.NONE) {
            desktop.say(
                    "This file goes on after a Ctrl-Z, which ends a text in DOS. That part is not shown, and saving drops it; the .BAK file will keep it.");
        } else if (format.hasMixedEnds()) {
            desktop.say("This file has line ends of more than one kind. Saving makes them all "
                    + format.lineEnd().replace("\r", "CR ").replace("\n", "LF").strip() + ", as the first is.");
        }
    }

    /** Makes a document the current one, and leaves the focus in whichever kind of window has it. */
    public void show(Document document) {
        desktop.show(document);
    }

    /** Makes a document the current one, and gives it the keys. */
    public void edit(Document document) {
        desktop.show(document);
        desktop.activate(desktop.description());
    }

    /** Removes a document without asking. If it was the last, an empty document takes its place. */
    public void close(Document document) {
        documents.remove(document);
        if (documents.all().isEmpty()) {
            documents.add(newDocument(document.dialect()));
        }
        desktop.forget(document, documents.byUse().get(0));
    }

    /** Returns the document that a place is in. A file that the program has loaded is opened, without being shown. */
    public Optional<Document> documentOf(Place place, Document program) {
        Source source = place.source();
        if (source.isBuiltIn()) {
            return Optional.of(openBuiltIn(source, program.dialect()));
        } else if (source.isProgram()) {
            return Optional.of(program)
                    .filter(each -> each.origin().name().equals(source.name())
                            && documents.all().contains(each));
        }
        Optional<Path> path = source.isPart() ? Documents.pathOf(source.folder(), source.name()) : Optional.empty();
        return path.flatMap(file -> openBehind(Folder.inAnyCase(file.normalize()), program.dialect()));
    }

    /** Opens a copy of a built-in source. Its folder does not exist, so it cannot be taken for a file of the user's. */
    private Document openBuiltIn(Source source, Dialect dialect) {
        Origin origin = Origin.unsaved(source.name(), new Folder(folder.resolve(Origin.BUILT_IN)));
        return documents.find(origin.path()).orElseGet(() -> {
            Document copy = new Document(origin, source.text(), dialect);
            documents.add(copy);
            return copy;
        });
    }

    /** Opens a file without showing it, unless it is open already. A sample's file opens as a copy, as the sample does. */
    public Optional<Document> openBehind(Path path, Dialect dialect) {
        if (documents.find(path).isPresent()) {
            return documents.find(path);
        }
        try {
            TextFile file = read(path);
            boolean isSample = setup.samples() != null && path.startsWith(setup.samples());
            Origin origin = isSample
                    ? Origin.unsaved(String.valueOf(path.getFileName()), Folder.of(path))
                    : Origin.of(path, file.format());
            Document part = new Document(origin, file.text(), dialect);
            documents.add(part);
            return Optional.of(part);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Shows the document that a place is in, with its cursor there. Returns false if the place is in no file. */
    public boolean reveal(Place place, Document program) {
        Optional<Document> found = documentOf(place, program);
        found.ifPresent(document -> {
            show(document);
            document.editor.moveTo(document.editor.text().at(place));
        });
        return found.isPresent();
    }

    public TextFile read(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is not an ordinary file");
        }
        return TextFile.read(path, settings.encoding());
    }

    /** Returns the settings for a search: the features that are switched on and that the language has. */
    public Settings settings() {
        Settings chosen = settings;
        for (Option option : Option.values()) {
            Optional<Feature> feature = option.feature();
            if (feature.isPresent()) {
                chosen = chosen.with(feature.get(), options.isOn(option) || settings.has(feature.get()));
            }
        }
        return chosen.only(program().dialect().features());
    }

    public void toggle(Feature feature) {
        settings = settings.with(feature, !settings.has(feature));
    }

    /**
     * Returns the folder that a program may use. A language with a prompt can write files, so its sample gets the current
     * folder, never that of the samples.
     */
    public Folder folderOf(Document program) {
        return program.origin().file() == null && program.dialect().hasPrompt()
                ? new Folder(folder)
                : program.origin().folder();
    }

    /** Returns a program as it is on the screen, with the files that it loads as they are there too. */
    public Source sourceOf(Document program) {
        return new Source(program.origin().name(), program.text(), documents.asShown(folderOf(program), program));
    }

    /** Returns the current folder, where typed file names are looked up and where the log goes. */
    public Path folder() {
        return folder;
    }

    public void setFolder(Path fresh) {
        for (Document document : documents.all()) {
            Origin origin = document.origin();
            if (origin.file() == null && origin.folder().root().equals(folder)) {
                document.setOrigin(Origin.unsaved(origin.name(), new Folder(fresh)));
            }
        }
        folder = fresh;
        setup.transcript().moveTo(fresh);
    }

    public Scheme scheme() {
        if (setup.monochrome()) {
            return Scheme.MONOCHROME;
        }
        return options.isOn(Option.HIGH_CONTRAST)
                ? Scheme.HIGH_CONTRAST
                : preferences.get(COLOURS, Scheme.class).orElse(Scheme.BLUE);
    }

    /**
     * Chooses a colour scheme. High contrast is stored as an option, so that a site can set it, and it overrides the
     * scheme that was chosen before.
     */
    public void choose(Scheme scheme) {
        if (options.isOn(Option.HIGH_CONTRAST) != (scheme == Scheme.HIGH_CONTRAST)) {
            toggle(Option.HIGH_CONTRAST);
        }
        if (scheme != Scheme.HIGH_CONTRAST) {
            preferences.set(COLOURS, scheme);
        }
        applyOptions();
    }

    public void toggle(Option option) {
        try {
            options.toggle(option);
        } catch (IOException e) {
            gui.tell("The option holds for now, but cannot be saved in " + options.file() + ": " + IoMessages.cause(e)
                    + ".");
        }
        applyOptions();
    }

    /** Pushes the options to the parts that do not read them at each use. */
    public void applyOptions() {
        gui.setScheme(scheme());
        display.wantMouse(options.isOn(Option.MOUSE));
        setup.transcript().setDosLog(options.isOn(Option.DOS_LOG));
    }
}
