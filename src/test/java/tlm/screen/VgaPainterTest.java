package tlm.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VgaPainterTest {
    @Test
    void theFontIsTheOneThatItsNoteNames() throws IOException, NoSuchAlgorithmException {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Path.of("fonts/vga-8x16.bin")));
        assertThat(Path.of("fonts/README.md")).content().contains(HexFormat.of().formatHex(digest));
    }

    @Test
    void linesJoinThroughTheNinthColumnAndShadesDoNot() throws IOException {
        Cells cells = new Cells(80, 25);
        Canvas canvas = new Canvas(cells, cells.bounds());
        canvas.text(0, 0, "█▓ ", 0x6E);
        canvas.cursor(2, 0, false);
        BufferedImage image = new VgaPainter().paint(cells, true);
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(720, 400);
        assertThat(IntStream.range(0, 16).map(y -> image.getRGB(8, y) & 0xFFFFFF))
                .containsOnly(0xFFFF55);
        assertThat(IntStream.range(0, 16).map(y -> image.getRGB(17, y) & 0xFFFFFF))
                .containsOnly(0xAA5500);
        assertThat(IntStream.range(0, 16).filter(y -> (image.getRGB(20, y) & 0xFFFFFF) == 0xFFFF55))
                .containsExactly(13, 14);
    }
}
