package tlm.screen;

import com.googlecode.lanterna.TerminalPosition;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import tlm.dos.input.Mouse;

/**
 * Draws the screen on black, as large as fits without changing its aspect ratio. At a fractional scale the picture is
 * enlarged to the next whole multiple and then reduced smoothly, which keeps every stroke sharp and equally thick. Only
 * Swing's thread uses it.
 */
final class VgaPanel extends JComponent {
    static final Rect SCREEN = new Rect(0, 0, 80, 25);
    static final int PIXELS_WIDE = SCREEN.width() * VgaPainter.CELL_WIDTH;
    static final int PIXELS_HIGH = SCREEN.height() * VgaPainter.CELL_HEIGHT;

    /** A VGA showed the cursor for 16 frames at 70 Hz, and hid it for 16. */
    private static final int BLINK_MILLIS = 229;

    /** From this scale on, strokes that differ by one pixel look the same. */
    private static final int MAX_SMOOTHED = 4;

    private final VgaPainter painter;
    private final Timer blink = new Timer(BLINK_MILLIS, unused -> blink());
    private ImageDisplay.Picture cells = ImageDisplay.Picture.blank(SCREEN.size());
    private @Nullable BufferedImage withoutCursor;
    private @Nullable BufferedImage withCursor;
    private @Nullable BufferedImage buffer;
    private boolean cursorLit;
    /** Where the picture was last drawn, in Swing's units. */
    private Rectangle picture = new Rectangle(PIXELS_WIDE, PIXELS_HIGH);

    VgaPanel(VgaPainter painter) {
        this.painter = painter;
    }

    void setScale(double scale) {
        setPreferredSize(new Dimension((int) (scale * PIXELS_WIDE), (int) (scale * PIXELS_HIGH)));
    }

    double scale() {
        return picture.width / (double) PIXELS_WIDE;
    }

    void setUp() {
        setOpaque(true);
        setFocusable(true);
        // Deliver Tab as a key, and do not move the focus with it.
        setFocusTraversalKeysEnabled(false);
    }

    void showCells(ImageDisplay.Picture fresh) {
        repaintChanges(fresh);
        cells = fresh;
        withoutCursor = null;
        withCursor = null;
        cursorLit = true;
        blink.restart();
    }

    /** Scaling a large picture is slow, so only the rows that differ are painted. */
    private void repaintChanges(ImageDisplay.Picture fresh) {
        for (int y = 0; y < SCREEN.height(); y++) {
            int row = y;
            if (IntStream.range(0, SCREEN.width())
                    .anyMatch(x -> !Objects.equals(
                            fresh.cells().getCharacterAt(x, row), cells.cells().getCharacterAt(x, row)))) {
                repaintCells(new Rect(0, y, SCREEN.width(), 1));
            }
        }
        Stream.of(cells.cursor(), fresh.cursor()).filter(Objects::nonNull).forEach(this::repaintCell);
    }

    private void repaintCell(TerminalPosition cell) {
        repaintCells(new Rect(cell.getColumn(), cell.getRow(), 1, 1));
    }

    private void repaintCells(Rect area) {
        repaint(
                picture.x + area.x() * picture.width / SCREEN.width() - 2,
                picture.y + area.y() * picture.height / SCREEN.height() - 2,
                area.width() * picture.width / SCREEN.width() + 5,
                area.height() * picture.height / SCREEN.height() + 5);
    }

    private void blink() {
        cursorLit = !cursorLit;
        TerminalPosition cursor = cells.cursor();
        if (cursor == null || !isDisplayable()) {
            blink.stop();
        } else {
            repaintCell(cursor);
        }
    }

    /** The scale is counted in the monitor's pixels, which on a dense display are smaller than Swing's units. */
    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(Color.BLACK);
        g.fillRect(0, 0, getWidth(), getHeight());
        AffineTransform units = g.getTransform();
        double density = units.getScaleX();
        double scale = Math.min(getWidth() * density / PIXELS_WIDE, getHeight() * density / PIXELS_HIGH);
        int width = Math.max(1, (int) Math.round(scale * PIXELS_WIDE));
        int height = Math.max(1, (int) Math.round(scale * PIXELS_HIGH));
        int left = (int) (getWidth() * density - width) / 2;
        int top = (int) (getHeight() * density - height) / 2;
        g.setTransform(AffineTransform.getTranslateInstance(
                Math.rint(units.getTranslateX()), Math.rint(units.getTranslateY())));
        boolean isSmoothed = width % PIXELS_WIDE != 0 && scale < MAX_SMOOTHED;
        if (isSmoothed) {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        g.drawImage(isSmoothed ? enlarged((int) Math.ceil(scale)) : image(), left, top, width, height, null);
        g.dispose();
        picture = new Rectangle((int) (left / density), (int) (top / density), (int) Math.ceil(width / density), (int)
                Math.ceil(height / density));
    }

    private BufferedImage enlarged(int times) {
        if (buffer == null || buffer.getWidth() != times * PIXELS_WIDE) {
            buffer = new BufferedImage(times * PIXELS_WIDE, times * PIXELS_HIGH, BufferedImage.TYPE_INT_RGB);
        }
        Graphics2D g = buffer.createGraphics();
        g.drawImage(image(), 0, 0, buffer.getWidth(), buffer.getHeight(), null);
        g.dispose();
        return buffer;
    }

    private BufferedImage image() {
        if (cursorLit) {
            if (withCursor == null) {
                withCursor = painter.paint(cells, /* cursorLit= */ true);
            }
            return withCursor;
        }
        if (withoutCursor == null) {
            withoutCursor = painter.paint(cells, /* cursorLit= */ false);
        }
        return withoutCursor;
    }

    Mouse over(Point point, Mouse.Action action) {
        int column = Math.floorDiv((point.x - picture.x) * SCREEN.width(), picture.width);
        return new Mouse(action, column, Math.floorDiv((point.y - picture.y) * SCREEN.height(), picture.height));
    }
}
