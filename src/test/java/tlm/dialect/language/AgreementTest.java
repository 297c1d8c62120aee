package tlm.dialect.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import tlm.Tools;
import tlm.session.Feature;
import tlm.session.Recorder;
import tlm.session.Settings;

/** Random programs give the same output, in the same order, on the VM and on the reference solver. */
class AgreementTest {
    private static final Pattern UNBOUND = Pattern.compile("~V\\w+");

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(tries = 4000, seed = "1994", shrinking = ShrinkingMode.OFF)
    void theMachineAgreesWithTheReference(@ForAll("seeds") long seed) {
        if (Tools.passesOver(seed)) {
            return;
        }
        RandomProgram program = new RandomProgram(seed);
        String expected = reference(program);
        Assume.that(expected != null);
        String context = program.source() + program.question;
        assertThat(renumbered(machine(program))).as(context).isEqualTo(renumbered(expected));
        assertThat(renumbered(machine(program, Feature.TRACE)
                        .replaceAll("(?m)^ *(\\(\\d+\\) )?(CALL|RETURN|REDO|FAIL): .*\n", "")))
                .as("traced: " + context)
                .isEqualTo(renumbered(expected));
        assertThat(renumbered(machine(program, Feature.WHY).replaceAll("(?m)^[ │]*[├└]─.*\n", "")))
                .as("explained: " + context)
                .isEqualTo(renumbered(expected));
        Statistics.label("answers")
                .collect(expected.endsWith("s.\n") ? "several" : expected.endsWith("error\n") ? "error" : "fewer")
                .coverage(seen -> {
                    seen.check("several").percentage(share -> share > 25);
                    seen.check("error").percentage(share -> share > 0.5);
                });
    }

    private static String reference(RandomProgram program) {
        try {
            return ReferenceSolver.answer(program.rules, program.question);
        } catch (ReferenceSolver.GaveUp e) {
            return null;
        }
    }

    private static String machine(RandomProgram program, Feature... features) {
        Recorder machine = new Recorder(
                new LanguageDialect(), new Settings(Long.MAX_VALUE, Settings.DEFAULT.means(), Set.of(features), null));
        assertThat(machine.load(program.source())).as(program.source()).isEmpty();
        return machine.ask(program.question.toString()).stream()
                .map(line -> line.replaceFirst("^error: .*", "error") + "\n")
                .collect(Collectors.joining());
    }

    /** Only which variables are the same within a line counts. */
    private static String renumbered(String output) {
        return output.lines()
                .map(line -> {
                    Map<String, Integer> numbers = new HashMap<>();
                    return UNBOUND.matcher(line)
                            .replaceAll(
                                    found -> "~V" + numbers.computeIfAbsent(found.group(), unused -> numbers.size()));
                })
                .collect(Collectors.joining("\n"));
    }
}
