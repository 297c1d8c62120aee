package tlm.ide.widget;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.gui2.EmptyWindowDecorationRenderer;
import com.googlecode.lanterna.gui2.TextGUIGraphics;
import com.googlecode.lanterna.gui2.Window;
import com.googlecode.lanterna.gui2.WindowBasedTextGUI;
import com.googlecode.lanterna.gui2.WindowDecorationRenderer;
import com.googlecode.lanterna.gui2.WindowManager;
import java.util.List;
import tlm.screen.Canvas;
import tlm.screen.Rect;

/** Lets each {@link Pane} place itself, and draws its frame. */
final class PaneManager implements WindowManager, WindowDecorationRenderer {
    /** The part of the terminal that the screen uses. */
    Rect area = new Rect(0, 0, 80, 25);

    @Override
    public boolean isInvalid() {
        return false;
    }

    @Override
    public WindowDecorationRenderer getWindowDecorationRenderer(Window window) {
        return window.getHints().contains(Window.Hint.NO_DECORATIONS) ? new EmptyWindowDecorationRenderer() : this;
    }

    @Override
    public void onAdded(WindowBasedTextGUI gui, Window window, List<Window> all) {
        ((Pane) window).place(area);
    }

    @Override
    public void onRemoved(WindowBasedTextGUI gui, Window window, List<Window> all) {}

    @Override
    public void prepareWindows(WindowBasedTextGUI gui, List<Window> all, TerminalSize terminal) {
        for (Window window : all) {
            ((Pane) window).place(area);
        }
    }

    /**
     * Draws the frame, and returns graphics for the whole window rather than its inside. The pane puts marks on its
     * frame, and Lanterna would otherwise join the lines of a proof or a board to that frame.
     */
    @Override
    public TextGUIGraphics draw(WindowBasedTextGUI gui, TextGUIGraphics graphics, Window window) {
        Pane pane = (Pane) window;
        Canvas.of(graphics).frame(pane.isDoubled(), pane.title(), pane.frameRole());
        return graphics;
    }

    @Override
    public TerminalSize getDecoratedSize(Window window, TerminalSize inside) {
        return inside.withRelative(2, 2);
    }

    @Override
    public TerminalPosition getOffset(Window window) {
        return TerminalPosition.OFFSET_1x1;
    }
}
