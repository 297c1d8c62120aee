package tlm.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

@Command(name = "tlm", scope = ScopeType.INHERIT, mixinStandardHelpOptions = true, versionProvider = Version.class)
final class ScreenCommand {
    ScreenCommand(Host host) {
        host.charset();
    }
}
