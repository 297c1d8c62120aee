package tlm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tlm.dialect.cgol.CgolDialect;
import tlm.dialect.epl.EplDialect;
import tlm.dialect.language.LanguageDialect;
import tlm.dialect.logos.LogosDialect;
import tlm.dialect.simple.SimpleDialect;
import tlm.session.Settings;
import tlm.session.SilentConsole;
import tlm.source.Diagnostic;
import tlm.source.Source;
import tlm.vm.Cancellation;

/** Damages the samples at random. Whatever a corrector then offers must mend its sentence, when it is put in its place. */
class CorrectionsTest {
    private static final List<String> STRAYS = List.of(
            "", "", " ", ",", ".", "(", ")", " and ", " is ", "=", " not ", "-", "%", "_", ";", " if ", "'", "[");

    @ParameterizedTest
    @ValueSource(strings = {"family.tlm", "numbers.tlm", "family.sim", "family.l", "arguments.epl", "change.cgol"})
    void anOfferedCorrectionLoads(String sample) throws IOException {
        String text = Files.readString(Path.of("samples", sample));
        Random random = new Random(sample.hashCode());
        int offered = 0;
        for (int i = 0; i < 300; i++) {
            int at = random.nextInt(text.length());
            Source damaged = Source.typed(
                    sample,
                    text.substring(0, at)
                            + STRAYS.get(random.nextInt(STRAYS.size()))
                            + text.substring(at + random.nextInt(2)));
            for (Diagnostic found : check(damaged)) {
                Diagnostic.Correction correction = found.correction();
                if (correction != null) {
                    offered++;
                    int start = correction.span().start();
                    assertThat(check(damaged.replacing(correction.span(), correction.text())))
                            .as(found.render())
                            .noneMatch(left -> left.isError()
                                    && left.place().offset() >= start
                                    && left.place().offset()
                                            <= start + correction.text().length());
                }
            }
        }
        assertThat(offered).isPositive();
    }

    private static List<Diagnostic> check(Source source) {
        SilentConsole console = new SilentConsole();
        Stream.of(new LanguageDialect(), new SimpleDialect(), new LogosDialect(), new EplDialect(), new CgolDialect())
                .filter(dialect -> dialect.ownsFile(source.name()))
                .findFirst()
                .orElseThrow()
                .open(console, Settings.DEFAULT)
                .check(source, new Cancellation());
        return console.diagnostics();
    }
}
