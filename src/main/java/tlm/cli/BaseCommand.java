package tlm.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import tlm.cli.io.Host;
import tlm.cli.options.Syntax;

/** What every command has: its host, its syntax, {@code --help} and {@code --version}. It returns an {@code ExitStatus}. */
abstract class BaseCommand implements Callable<Integer> {
    final Host host;
    final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
    final Syntax syntax = new Syntax(spec);

    BaseCommand(Host host, String name, String description) {
        this.host = host;
        // Our help texts contain no picocli variables, and looking for them is slow.
        spec.interpolateVariables(false)
                .name(name)
                .version(Version.text())
                .usageMessage()
                .description(description)
                .sortOptions(false);
    }
}
