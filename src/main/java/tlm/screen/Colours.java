package tlm.screen;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.List;

/** The ways of giving a terminal the PC's sixteen colours. */
public enum Colours {
    /** None: the terminal's own ink and paper, bold and reversed. */
    NONE,
    /** The terminal's sixteen, in whatever shades its theme has. */
    ANSI,
    /** The exact shades of a VGA. */
    EXACT;

    private static final int[] VGA = {
        0x000000, 0x0000AA, 0x00AA00, 0x00AAAA, 0xAA0000, 0xAA00AA, 0xAA5500, 0xAAAAAA,
        0x555555, 0x5555FF, 0x55FF55, 0x55FFFF, 0xFF5555, 0xFF55FF, 0xFFFF55, 0xFFFFFF
    };

    /** In the PC's order, which swaps red and blue. */
    private static final List<String> NAMES =
            List.of("BLACK", "BLUE", "GREEN", "CYAN", "RED", "MAGENTA", "YELLOW", "WHITE");

    static int rgb(int colour) {
        return VGA[colour];
    }

    /** A space in the attribute, to put any character into. */
    TextCharacter blank(int attribute) {
        TextCharacter blank = TextCharacter.DEFAULT_CHARACTER;
        if (this != NONE) {
            return blank.withForegroundColor(colour(attribute & 0x0F)).withBackgroundColor(colour(attribute >> 4));
        }
        return attribute >> 4 != 0
                ? blank.withModifier(SGR.REVERSE)
                : attribute > 7 ? blank.withModifier(SGR.BOLD) : blank;
    }

    private TextColor colour(int colour) {
        if (this == EXACT) {
            return new TextColor.RGB(VGA[colour] >> 16, VGA[colour] >> 8 & 0xFF, VGA[colour] & 0xFF);
        }
        return TextColor.ANSI.valueOf(NAMES.get(colour & 7) + (colour > 7 ? "_BRIGHT" : ""));
    }
}
