package tlm.ide.widget;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.gui2.MultiWindowTextGUI;
import com.googlecode.lanterna.gui2.TextGUIGraphics;
import com.googlecode.lanterna.gui2.Window;
import com.googlecode.lanterna.gui2.WindowBasedTextGUI;
import com.googlecode.lanterna.gui2.WindowShadowRenderer;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.screen.Screen;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tlm.dos.input.Input;
import tlm.dos.input.Mouse;
import tlm.screen.Canvas;
import tlm.screen.Palette;
import tlm.screen.Rect;
import tlm.screen.Scheme;

/**
 * Lanterna's stack of windows. The {@link Dialog}s stay above the others and are modal, which Lanterna only hints at. The
 * screen's own event loop drives it, so it has no thread and reads no input.
 */
public final class Gui extends MultiWindowTextGUI {
    public static final int MENU_ROWS = 3;

    private final PaneManager manager;
    private final List<Dialog> dialogs = new ArrayList<>();
    private Predicate<Canvas> overlay = canvas -> false;

    /** The picture that has been drawn over all the windows; null if the windows are on view. */
    private @Nullable Canvas cover;

    private @Nullable Pane focused;

    /** The painter draws what lies under the windows, on the whole terminal. */
    public Gui(Screen screen, Consumer<Canvas> backdrop) {
        this(screen, new PaneManager(), backdrop);
    }

    private Gui(Screen screen, PaneManager manager, Consumer<Canvas> backdrop) {
        super(screen, manager, new WindowShadowRenderer(), new Painted(backdrop));
        this.manager = manager;
        setTheme(new Palette(Scheme.BLUE));
    }

    public void setScheme(Scheme scheme) {
        if (((Palette) getTheme()).scheme != scheme) {
            setTheme(new Palette(scheme));
        }
    }

    /** Returns the part of the terminal that the screen uses. */
    public Rect area() {
        return manager.area;
    }

    /** Returns the part of an area that lies between the menu bar and the status line. */
    public static Rect deskOf(Rect area) {
        return new Rect(area.x(), area.y() + MENU_ROWS, area.width(), area.height() - MENU_ROWS - 1);
    }

    /** Places every window in this part of the terminal. */
    public void layOut(Rect area) {
        manager.area = area;
        manager.prepareWindows(this, List.copyOf(getWindows()), area.size());
    }

    /** Draws the windows, and then what the painter puts over them. That returns true if it hides them all. */
    public void draw(Predicate<Canvas> over) throws IOException {
        overlay = over;
        updateScreen();
    }

    @Override
    protected synchronized void drawGUI(TextGUIGraphics graphics) {
        super.drawGUI(graphics);
        Canvas canvas = Canvas.of(graphics);
        cover = overlay.test(canvas) ? canvas : null;
    }

    @Override
    public synchronized @Nullable TerminalPosition getCursorPosition() {
        if (cover != null) {
            return cover.cursor();
        }
        Dialog top = top();
        Pane pane = top == null || top.keepsCursor() ? focused : top;
        return pane == null ? null : pane.cursor();
    }

    /** Raises a window that is no dialog, and gives it the keys whenever no dialog is open. */
    public void focus(Pane pane) {
        focused = pane;
        setActiveWindow(pane);
        for (Dialog dialog : dialogs) {
            if (dialog.takesKeys()) {
                setActiveWindow(dialog);
            } else {
                moveToTop(dialog);
            }
        }
    }

    public void open(Dialog dialog) {
        dialogs.add(dialog);
        addWindow(dialog);
    }

    @Override
    public synchronized WindowBasedTextGUI removeWindow(Window window) {
        dialogs.removeIf(window::equals);
        return super.removeWindow(window);
    }

    /** Returns the open dialogs, from the bottom up. */
    public List<Dialog> dialogs() {
        return List.copyOf(dialogs);
    }

    /** Returns the dialog that has the keys; null if there is none. */
    public @Nullable Dialog top() {
        return getActiveWindow() instanceof Dialog dialog ? dialog : null;
    }

    /** Returns the key that a frame names where the mouse was pressed. */
    public Optional<Input> keyUnder(Mouse mouse) {
        return mouse.action() == Mouse.Action.PRESS
                ? reachedBy(mouse).flatMap(pane -> pane.keyUnder(mouse))
                : Optional.empty();
    }

    /** Returns the uppermost window under the mouse, unless a dialog keeps the mouse from it. */
    private Optional<Pane> reachedBy(Mouse mouse) {
        Dialog top = top();
        return getWindows().stream()
                .map(Pane.class::cast)
                .filter(pane -> pane.frame().contains(mouse.column(), mouse.row()))
                .reduce((below, above) -> above)
                .filter(pane -> top == null
                        || pane.equals(top)
                        || (pane instanceof Dialog other && !other.takesKeys())
                        || (top.keepsCursor() && mouse.wheel() != 0));
    }

    /** Gives an input to the active window, but the wheel to the one under the mouse. A press may activate another. */
    public void accept(Input input) {
        KeyStroke stroke = Strokes.of(input);
        Pane under = input instanceof Mouse mouse && mouse.wheel() != 0
                ? reachedBy(mouse).orElse(null)
                : null;
        if (under != null) {
            under.handleInput(stroke);
        } else {
            handleInput(stroke);
        }
        layOut(area());
    }

    @Override
    protected synchronized void ifMouseDownPossiblyChangeActiveWindow(KeyStroke stroke) {
        if (top() == null) {
            super.ifMouseDownPossiblyChangeActiveWindow(stroke);
        }
    }

    /** Lanterna sets the position itself, but here the pane decides where it goes. */
    @Override
    protected void ifMouseDragPossiblyMoveWindow(KeyStroke stroke) {
        super.ifMouseDragPossiblyMoveWindow(stroke);
        if (getActiveWindow() instanceof Pane pane) {
            int dx = pane.getPosition().getColumn() - pane.frame().x();
            int dy = pane.getPosition().getRow() - pane.frame().y();
            if (dx != 0 || dy != 0) {
                pane.moveBy(dx, dy);
            }
        }
    }

    public void tell(String message) {
        ask(message, new ChoiceBox.Choice("&OK", () -> {}));
    }

    public void ask(String question, ChoiceBox.Choice... choices) {
        open(new ChoiceBox(question, List.of(choices), () -> {}));
    }

    /** Asks as {@link #ask} does, except that Esc picks the last choice instead of only closing. */
    public void insist(String question, ChoiceBox.Choice... choices) {
        open(new ChoiceBox(question, List.of(choices), choices[choices.length - 1].action()));
    }
}
