package tlm.vm.jit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tlm.vm.interpreter.Interpreter;
import tlm.vm.ir.Goal;
import tlm.vm.program.Procedure;
import tlm.vm.program.Program;

/** The JVM silently ignores a compile command for a method that does not exist, so a rename would only cost speed. */
class JvmOptionsTest {
    /** Returns each {@code class::method} pattern in the options. */
    static List<String> patterns() throws IOException {
        return Pattern.compile("tlm[./][^,\\s]+")
                .matcher(Files.readString(Path.of("scripts/jvm.options")))
                .results()
                .map(found -> found.group())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("patterns")
    void everyNamedMethodExists(String pattern) throws ClassNotFoundException {
        String[] parts = pattern.split("::", -1);
        assertThat(parts).hasSize(2);
        // A hidden class has a suffix after its name, so only a wildcard can name a translation. The other wildcard is
        // for the steps.
        Class<?> type = parts[0].endsWith(".*")
                ? Interpreter.class
                : parts[0].endsWith("*") ? translatedClass() : Class.forName(parts[0]);
        assertThat(type.getName()).matches(regexOf(parts[0]));
        assertThat(type.getDeclaredMethods())
                .extracting(Method::getName)
                .anyMatch(name -> name.matches(regexOf(parts[1])));
    }

    private static Class<?> translatedClass() {
        Program program = new Program();
        Procedure procedure = program.procedure("p", 0);
        program.add(procedure, List.of(), Goal.SUCCEED, () -> "p");
        return requireNonNull(Jit.ON.prepare(procedure).get()).getClass();
    }

    private static String regexOf(String wildcard) {
        return wildcard.replace(".", "\\.").replace("*", ".*");
    }
}
