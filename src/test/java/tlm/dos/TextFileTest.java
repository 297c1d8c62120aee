package tlm.dos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | false | UTF8         | café ─┼─ 漢
            UTF-8        | true  | UTF8         | café
            UTF-16LE     | true  | UTF16_LITTLE | café 漢
            UTF-16BE     | true  | UTF16_BIG    | café
            UTF-16LE     | false | UTF16_LITTLE | plain words
            UTF-16BE     | false | UTF16_BIG    | plain words
            IBM437       | false | CP437        | café
            IBM437       | false | CP437        | ┌──┐ │ab│ ░▒▓
            IBM437       | false | CP437        | Müller, mañana, más
            windows-1252 | false | WINDOWS_1252 | café
            windows-1252 | false | WINDOWS_1252 | “quoted” and don’t
            windows-1252 | false | WINDOWS_1252 | Größe, naïve
            """)
    void everyFormReadsAlikeAndIsSavedAsItWas(String charset, boolean marked, Encoding encoding, String words)
            throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (String ending : List.of("", "\032")) {
                byte[] bytes = ((marked ? "\uFEFF" : "") + "one" + lineEnd + words + lineEnd + ending)
                        .getBytes(Charset.forName(charset));
                Path path = Files.write(folder.resolve("a"), bytes);
                TextFile file = TextFile.read(path, null);
                assertThat(file.text()).isEqualTo("one\n" + words + "\n");
                assertThat(file.format().encoding()).isEqualTo(encoding);
                file.write(path);
                assertThat(path).hasBinaryContent(bytes);
            }
        }
    }

    @Test
    void aNamedEncodingOverridesTheGuess() throws IOException {
        byte[] bytes = "café".getBytes(ISO_8859_1);
        assertThat(TextFile.decode(bytes, Encoding.CP437).text()).isEqualTo("cafΘ");
        assertThatThrownBy(() -> TextFile.decode(bytes, Encoding.UTF8)).hasMessage("it is not text in utf-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"PK\3\4rest", "{\\rtf1 words}", "%PDF-1.7"})
    void aDocumentIsNamedAsSuch(String start) {
        assertThatThrownBy(() -> TextFile.decode(start.getBytes(ISO_8859_1), null))
                .hasMessageContaining("word processor");
    }

    @Test
    void savingKeepsABackupThePermissionsAndBothKindsOfLink() throws IOException {
        Path real = Files.writeString(folder.resolve("real.tlm"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.tlm"), real);
        new TextFile("newer", TextFormat.PLAIN).write(link);
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("newer");
        assertThat(folder.resolve("real.tlm.BAK")).hasContent("old");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");

        Path hard = Files.createLink(folder.resolve("hard.tlm"), real);
        new TextFile("new", TextFormat.PLAIN).write(real);
        assertThat(hard).hasContent("new");
        assertThat(folder).isDirectoryNotContaining("glob:**/.tlm-*");
    }

    @Test
    void aFailedSaveLeavesTheFileAlone() throws IOException {
        Path path = Files.writeString(folder.resolve("a.tlm"), "old");
        assertThatThrownBy(
                        () -> new TextFile("fine\n5 €", new TextFormat(Encoding.CP437, false, "\n", false)).write(path))
                .hasMessage("its encoding, cp437, lacks the € on line 2");
        Files.createDirectories(folder.resolve("a.tlm.BAK/in the way"));
        assertThatThrownBy(() -> new TextFile("new", TextFormat.PLAIN).write(path))
                .isInstanceOf(IOException.class);
        assertThat(path).hasContent("old");
        assertThat(folder).isDirectoryNotContaining("glob:**/.tlm-*");
    }

    @Test
    void thePicturesAreThoseOfJavasOwnCodePageWhereItHasThem() {
        for (int code = 32; code < 256; code++) {
            String known = code == 127 ? "⌂" : new String(new byte[] {(byte) code}, Charset.forName("IBM437"));
            assertThat(String.valueOf(CodePage437.picture(code))).isEqualTo(known);
        }
        assertThat(CodePage437.harmless("\033\t\n\r\007\001\u009B")).isEqualTo("←\t\n\r\007☺¢");
    }
}
