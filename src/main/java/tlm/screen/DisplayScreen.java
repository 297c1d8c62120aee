package tlm.screen;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.IOException;
import tlm.dos.Glyphs;

/** Lanterna's screen on a {@link Display}. It sends only what has changed, since clearing a terminal makes it flicker. */
public final class DisplayScreen extends TerminalScreen {
    /** Equals no cell that is ever drawn. */
    private static final TextCharacter UNKNOWN = TextCharacter.DEFAULT_CHARACTER;

    private final Display display;
    private TerminalSize shownSize = TerminalSize.ZERO;

    public DisplayScreen(Display display) throws IOException {
        super(display);
        this.display = display;
    }

    /** Takes on the display's present size, which a terminal tells only when it is asked. */
    public Rect measure() throws IOException {
        addResizeRequest(display.getTerminalSize());
        doResizeIfNecessary();
        return Rect.of(getTerminalSize());
    }

    @Override
    public void refresh() throws IOException {
        boolean isWhole = display.takeDamage() || !shownSize.equals(getTerminalSize());
        shownSize = getTerminalSize();
        for (int row = 0; row < shownSize.getRows() && !isWhole; row++) {
            doubtAfterUnusual(row);
        }
        refresh(isWhole ? RefreshType.COMPLETE : RefreshType.DELTA);
    }

    /**
     * Marks the rest of a row as unknown after an unusual character, because the terminal may give that more cells than
     * we do.
     */
    private void doubtAfterUnusual(int row) {
        boolean isInDoubt = false;
        for (int column = 0; column < shownSize.getColumns(); column++) {
            TextCharacter cell = getBackCharacter(column, row);
            isInDoubt |= !cell.equals(getFrontCharacter(column, row)) && !Glyphs.isSimple(cell.getCharacterString());
            if (isInDoubt) {
                getFrontBuffer().setCharacterAt(column, row, UNKNOWN);
            }
        }
    }
}
