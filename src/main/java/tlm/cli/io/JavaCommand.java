package tlm.cli.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The command that runs one of our classes in another process of this Java. */
public final class JavaCommand {
    private JavaCommand() {}

    /** On Windows, the process opens no console. */
    public static List<String> of(List<String> options, Class<?> main) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", Host.IS_WINDOWS ? "javaw" : "java")
                .toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }

    /** Prepares a process that takes no options from the environment, since they could clash with those of its command. */
    public static ProcessBuilder withoutSiteOptions(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }
}
