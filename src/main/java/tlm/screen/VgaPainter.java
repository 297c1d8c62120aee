package tlm.screen;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.Arrays;
import tlm.dos.CodePage437;

/** Paints cells as a VGA did in text mode: nine pixels by sixteen each. */
public final class VgaPainter {
    static final int CELL_WIDTH = 9;
    static final int CELL_HEIGHT = 16;

    /** The cursor is these two rows of pixels, unless it is a block. */
    private static final int CURSOR_TOP = 13;

    private static final int CURSOR_BOTTOM = 14;

    private final byte[] font;

    public VgaPainter() throws IOException {
        try (InputStream in = requireNonNull(VgaPainter.class.getResourceAsStream("vga-8x16.bin"))) {
            font = in.readAllBytes();
        }
    }

    public BufferedImage paint(Cells cells, boolean cursorLit) {
        Rect all = cells.bounds();
        BufferedImage image =
                new BufferedImage(all.width() * CELL_WIDTH, all.height() * CELL_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Rect cursor = cursorLit ? cells.cursor() : null;
        int[] pixels = new int[CELL_WIDTH * CELL_HEIGHT];
        for (int y = 0; y < all.height(); y++) {
            for (int x = 0; x < all.width(); x++) {
                int attribute = cells.attribute(x, y);
                glyph(code(cells.character(x, y)), attribute, pixels);
                if (cursor != null && cursor.contains(x, y)) {
                    int top = cells.hasBlockCursor() ? 0 : CURSOR_TOP;
                    Arrays.fill(
                            pixels, top * CELL_WIDTH, (CURSOR_BOTTOM + 1) * CELL_WIDTH, Colours.rgb(attribute & 0x0F));
                }
                image.getRaster().setDataElements(x * CELL_WIDTH, y * CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT, pixels);
            }
        }
        return image;
    }

    /** A letter that the font lacks is shown without its accent, if that helps. */
    private static int code(char character) {
        int code = CodePage437.code(character);
        if (code < 0) {
            code = CodePage437.code(Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD)
                    .charAt(0));
        }
        return code < 0 ? CodePage437.code('■') : code;
    }

    private void glyph(int code, int attribute, int[] pixels) {
        for (int row = 0; row < CELL_HEIGHT; row++) {
            int bits = font[code * CELL_HEIGHT + row] & 0xFF;
            // Only the line-drawing characters repeat their eighth column, so that lines join.
            int nine = bits << 1 | (code >= 0xC0 && code <= 0xDF ? bits & 1 : 0);
            for (int column = 0; column < CELL_WIDTH; column++) {
                boolean ink = (nine & (0x100 >> column)) != 0;
                pixels[row * CELL_WIDTH + column] = Colours.rgb(ink ? attribute & 0x0F : attribute >> 4);
            }
        }
    }
}
