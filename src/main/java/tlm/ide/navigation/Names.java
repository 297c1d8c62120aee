package tlm.ide.navigation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import tlm.dos.Wrapping;
import tlm.ide.desktop.Desktop;
import tlm.ide.desktop.Workspace;
import tlm.ide.document.Document;
import tlm.ide.editor.Anchor;
import tlm.ide.editor.Editor;
import tlm.ide.editor.Position;
import tlm.ide.widget.ChoiceBox;
import tlm.ide.widget.ListBox;
import tlm.session.DefinedName;
import tlm.session.Lexicon;
import tlm.source.Place;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** The commands on the names that a program defines: list them, go to one, complete one, and explain one. */
public final class Names {
    /** A word of an editor, which is empty if the cursor is at none. */
    private record Word(String text, Position start, Position end) {}

    private record Visit(Document document, Anchor anchor) {}

    /** A name as it is written, with its declaration or the start of its first rule. A keyword is its own heading. */
    private record Entry(String name, String heading) {
        /** Returns its line in a list, which begins with the name even where the heading does not. */
        String line() {
            return heading.regionMatches(/* ignoreCase= */ true, 0, name, 0, name.length())
                    ? heading
                    : Wrapping.padded(name + " ", NAME_COLUMNS) + heading;
        }
    }

    private static final int NAME_COLUMNS = 16;

    private final Workspace workspace;
    private final Desktop desktop;
    private final Deque<Visit> visits = new ArrayDeque<>();

    public Names(Workspace workspace) {
        this.workspace = workspace;
        desktop = workspace.desktop;
    }

    private Lexicon lexicon() {
        return workspace.program().dialect().lexicon();
    }

    /** Returns the definitions of the program and of all the files that it loads. */
    private List<DefinedName> definitions() {
        desktop.findProgram();
        Document program = workspace.program();
        return workspace
                .documents
                .sourcesOf(
                        workspace.sourceOf(program),
                        program.dialect(),
                        workspace.settings().encoding())
                .stream()
                .flatMap(source -> lexicon().definitions(source, new Cancellation()).stream())
                .toList();
    }

    private Word wordAt(Editor editor) {
        Position cursor = editor.cursor();
        return lexicon()
                .word()
                .matcher(editor.text().line(cursor.line()))
                .results()
                .filter(word -> word.start() <= cursor.column() && cursor.column() <= word.end())
                .reduce((first, last) -> last)
                .map(word -> new Word(
                        word.group(),
                        new Position(cursor.line(), word.start()),
                        new Position(cursor.line(), word.end())))
                .orElse(new Word("", cursor, cursor));
    }

    /** A fact may leave out the sign that its topic has before its name. */
    private Optional<DefinedName> definitionOf(String word) {
        String name = lexicon().nameOf(word);
        List<DefinedName> all = word.isEmpty() ? List.of() : definitions();
        return all.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .or(() -> all.stream()
                        .filter(each -> workspace.document().isFacts()
                                && bare(each.name()).equals(name))
                        .findFirst());
    }

    private static String bare(String name) {
        return name.isEmpty() || Character.isLetterOrDigit(name.codePointAt(0)) ? name : name.substring(1);
    }

    public void list() {
        List<DefinedName> all = definitions().stream()
                .filter(name -> !name.place().source().isBuiltIn())
                .toList();
        if (all.isEmpty()) {
            desktop.say("The <description> defines no names yet.");
        } else {
            workspace.gui.open(
                    new ListBox("Definitions", all.stream().map(this::withFile).toList(), i -> goTo(all.get(i))));
        }
    }

    private String withFile(DefinedName name) {
        Source source = name.place().source();
        return entryOf(name).line() + (source.isPart() ? "   (" + source.name() + ")" : "");
    }

    /**
     * Makes the entry for a name. Where a language folds names to capitals, the entry has small letters, as people
     * write them.
     */
    private Entry entryOf(DefinedName defined) {
        boolean folds = !lexicon().nameOf("a").equals("a");
        return new Entry(folds ? defined.name().toLowerCase(Locale.ROOT) : defined.name(), defined.heading());
    }

    public void goToDefinition() {
        String word = wordAt(desktop.editing().editor()).text();
        definitionOf(word)
                .ifPresentOrElse(
                        this::goTo,
                        () -> desktop.say(
                                word.isEmpty()
                                        ? "The cursor is not on a name."
                                        : "This program does not define " + word + "."));
    }

    private void goTo(DefinedName name) {
        Document from = workspace.document();
        visits.push(new Visit(from, from.editor.anchor(from.editor.cursor())));
        workspace.reveal(name.place(), workspace.program());
        workspace.edit(workspace.document());
        workspace.document().view.noteJump();
    }

    /** Goes back to where the last jump to a definition began. */
    public void goBack() {
        visits.removeIf(visit -> !workspace.documents.all().contains(visit.document()));
        Visit visit = visits.poll();
        if (visit == null) {
            desktop.say("There is no jump to go back from.");
        } else {
            workspace.edit(visit.document());
            visit.document().editor.moveTo(visit.anchor().position());
        }
    }

    /** Completes the word that ends at the cursor, or offers the names that it could begin. */
    public void complete() {
        Editor editor = desktop.editing().editor();
        Word word = typedWord(editor);
        List<Entry> found = completions(word.text());
        if (found.isEmpty()) {
            desktop.say("No name or keyword begins with " + word.text() + ".");
        } else if (found.size() == 1) {
            insert(editor, word, found.get(0));
        } else {
            List<String> lines = found.stream().map(Entry::line).toList();
            workspace.gui.open(new ListBox("Complete", lines, i -> insert(editor, word, found.get(i)))
                    .beside(workspace.gui.getCursorPosition()));
        }
    }

    /** Returns the part of a word that stands before the cursor, which may be a sign alone, such as {@code @}. */
    private Word typedWord(Editor editor) {
        Position cursor = editor.cursor();
        String typed = editor.text().line(cursor.line()).substring(0, cursor.column());
        int start = lexicon()
                .word()
                .matcher(typed + "x")
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(typed.length());
        return new Word(typed.substring(start), new Position(cursor.line(), start), cursor);
    }

    private List<Entry> completions(String typed) {
        String start = typed.toLowerCase(Locale.ROOT);
        Set<String> seen = new HashSet<>();
        return Stream.concat(
                        definitions().stream().map(this::entryOf),
                        lexicon().keywords().stream().map(keyword -> new Entry(keyword, keyword)))
                .filter(each -> Stream.of(each.name(), bare(each.name()))
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(start)))
                .filter(each -> seen.add(each.name()))
                .toList();
    }

    private void insert(Editor editor, Word word, Entry completion) {
        editor.select(word.start(), word.end());
        editor.insert(completion.name());
        desktop.say(completion.heading().equals(completion.name()) ? "" : completion.heading());
    }

    /** Shows the declaration of the program's own name at the cursor, with the comment above it. Returns false if it is none. */
    public boolean explain(Editor editor, Runnable moreHelp) {
        Optional<DefinedName> found = definitionOf(wordAt(editor).text());
        found.ifPresent(name -> workspace.gui.ask(
                (commentAbove(name.place()) + "\n\n" + name.heading()).strip() + "\n\nIt is on "
                        + name.place().lineInWords() + ".",
                new ChoiceBox.Choice("&OK", () -> {}),
                new ChoiceBox.Choice("&Go there", () -> goTo(name)),
                new ChoiceBox.Choice("&Help", moreHelp)));
        return found.isPresent();
    }

    /** Returns the comments that stand between a place's line and the code before it. Kept questions are no part of them. */
    private String commentAbove(Place place) {
        String text = place.source().text();
        String before = text.substring(0, text.lastIndexOf('\n', place.offset() - 1) + 1);
        List<String> comments = workspace.program().dialect().comments(before);
        Deque<String> above = new ArrayDeque<>();
        for (int i = comments.size() - 1, end = before.length(); i >= 0; i--) {
            String comment = comments.get(i);
            int start = before.lastIndexOf(comment, end - comment.length());
            String gap = before.substring(start + comment.length(), end);
            if (gap.codePoints().anyMatch(Character::isLetterOrDigit)
                    || comment.strip().startsWith("?")
                    || (!above.isEmpty() && gap.contains("\n\n"))) {
                break;
            }
            above.push(comment.strip().replaceAll("\\s+", " "));
            end = start;
        }
        return String.join(" ", above);
    }
}
