package tlm.ide.run;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tlm.dos.input.Input;
import tlm.dos.input.Key;
import tlm.dos.input.KeyCap;
import tlm.dos.input.Mouse;
import tlm.ide.desktop.Desktop;
import tlm.ide.widget.Dialog;
import tlm.ide.widget.Gui;
import tlm.screen.Canvas;
import tlm.screen.Rect;
import tlm.screen.Role;
import tlm.session.Outline;
import tlm.session.OutlineRow;
import tlm.session.picture.Picture;
import tlm.source.Place;

/**
 * Shows a proof or a tree, folds and unfolds it, and goes to its rules. The search waits while a proof is shown. In a
 * proof the selection begins on the answer itself, so that Enter still goes on to the next answer.
 */
final class OutlineView extends Dialog {
    private static final int MAX_UNFOLDED = 200_000;

    final Outline outline;
    private final Desktop desktop;
    private final SearchViews views;
    private final boolean isProof;
    private final Consumer<Boolean> onEnd;
    private final OutlineList list;
    private boolean showsSource;

    /** The row whose rule was shown last; null if none was. */
    private @Nullable OutlineRow visited;

    /** The callback is told whether the user wants more answers. */
    OutlineView(Desktop desktop, SearchViews views, Outline outline, boolean isProof, Consumer<Boolean> onEnd) {
        this.desktop = desktop;
        this.views = views;
        this.outline = outline;
        this.isProof = isProof;
        this.onEnd = onEnd;
        list = new OutlineList(views.colouring());
        list.show(outline, isProof ? null : outline.tops().get(0));
        scrolls(list);
        setHints(List.of(Hint.NO_POST_RENDERING));
    }

    @Override
    protected Rect firstPlaceIn(Rect area) {
        return showsSource ? desktop.dialogueArea() : Gui.deskOf(area);
    }

    @Override
    protected String title() {
        return " " + outline.title + ": " + outline.subject + " ";
    }

    @Override
    protected Role frameRole() {
        return Role.FRAME;
    }

    @Override
    protected String footnote() {
        return "F5-Source  F2-Save as a picture";
    }

    private int headingRows() {
        return isProof ? 1 : 0;
    }

    @Override
    protected void paint(Canvas inside) {
        if (isProof) {
            inside.row(0, outline.subject, list.selected().isEmpty() ? Role.CHOSEN : Role.BRIGHT);
        }
        Canvas rest = inside.part(new Rect(0, headingRows(), inside.width(), inside.height() - headingRows()));
        list.layOut(rest.width(), rest.height());
        list.paint(rest);
    }

    @Override
    protected boolean handle(Input input) {
        if (list.move(input, -headingRows())) {
            return true;
        } else if (input instanceof Mouse mouse
                && mouse.action() == Mouse.Action.PRESS
                && list.pointAt(mouse.row() - headingRows())) {
            list.selected().ifPresent(row -> setOpen(row, row.isFolded()));
        } else if (input instanceof Key key) {
            press(key);
        }
        return true;
    }

    private void press(Key key) {
        if (key.is(KeyCap.ESC) || (isProof && key.is(KeyCap.SPACE)) || (key.is(KeyCap.ENTER) && goesOnAtEnter())) {
            onEnd.accept(!key.is(KeyCap.ESC));
        } else if (key.is(KeyCap.F5)) {
            showsSource = !showsSource;
        } else if (key.is(KeyCap.F2)) {
            views.savePicture(new Picture(outline));
        } else {
            list.selected().or(() -> outline.tops().stream().findFirst()).ifPresent(row -> press(key, row));
        }
    }

    private boolean goesOnAtEnter() {
        return isProof
                && list.selected()
                        .filter(row -> row != visited && row.node.place() != null)
                        .isEmpty();
    }

    private void press(Key key, OutlineRow row) {
        if (key.is(KeyCap.RIGHT) || key.is(KeyCap.LEFT) || key.character() == '+' || key.character() == '-') {
            fold(row, key.is(KeyCap.RIGHT) || key.character() == '+');
        } else if (key.character() == '*') {
            row.unfoldAll(MAX_UNFOLDED);
            list.show(outline, row);
        } else if (key.is(KeyCap.ENTER) || key.letter() == 'g') {
            Place place = row.node.place();
            visited = row;
            showsSource = place != null && views.mark(place);
            desktop.showAll(showsSource ? desktop.description() : desktop.active());
        }
    }

    /** Unfolds or folds a row. If it is in that state already, the bar moves to its first child or to its parent. */
    private void fold(OutlineRow row, boolean opens) {
        if (opens ? row.isFolded() : row.isOpen()) {
            setOpen(row, opens);
        } else if (opens) {
            list.show(outline, row.isOpen() ? row.parts().get(0) : row);
        } else if (!outline.tops().contains(row)) {
            list.show(outline, row.parent);
        }
    }

    private void setOpen(OutlineRow row, boolean open) {
        row.setOpen(open);
        // A bar that is on the answer stays there, so that Enter still goes on to the next.
        list.show(outline, list.selected().isPresent() ? row : null);
    }

    @Override
    public boolean keepsCursor() {
        return showsSource;
    }

    @Override
    public boolean passesOn(Key key) {
        return key.is(KeyCap.F1) || key.is(KeyCap.X, Key.ALT);
    }

    @Override
    public String helpTopic() {
        return isProof ? "seeing.md#why" : "seeing.md#the-search-tree";
    }

    @Override
    public boolean showsSearch() {
        return isProof;
    }

    @Override
    public String hint() {
        if (!isProof) {
            return "↑↓-Move  →-Unfold  ←-Fold  *-Unfold all  Enter-Go to the rule  Esc-Close";
        }
        return "↑↓-Move  →-Unfold  ←-Fold  "
                + (goesOnAtEnter() ? "Enter-Next <answer>" : "Enter-Go to the rule  Space-Next") + "  Esc-Stop";
    }
}
