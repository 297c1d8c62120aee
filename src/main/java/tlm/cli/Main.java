package tlm.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import picocli.CommandLine;
import tlm.session.Job;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(Host.process(), args));
    }

    static int execute(Host host, String... args) {
        return new CommandLine(new ScreenCommand(host))
                .addSubcommand(new RunCommand(host))
                .addSubcommand(new ReplCommand(host))
                .addSubcommand(new CheckCommand(host))
                .addSubcommand(new DisasmCommand(host))
                .addSubcommand(new KeysCommand(host))

                // A question begins with '@', which would otherwise name a file of arguments.
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(host.out(), true, host.charset()))
                .setErr(new PrintWriter(host.err(), true, host.charset()))
                .setExecutionStrategy(Main::dispatch)
                .setParameterExceptionHandler((e, unused) -> misuse(host, e))
                .setExecutionExceptionHandler((e, command, parsed) -> failure(host, e))
                .execute(args);
    }

    /** What stands before a command would belong to the full screen, and be ignored without a word. */
    private static int dispatch(CommandLine.ParseResult parsed) {
        if (parsed.hasSubcommand() && !parsed.matchedArgs().isEmpty() && !parsed.isUsageHelpRequested()) {
            throw new CommandLine.ParameterException(
                    parsed.commandSpec().commandLine(), "the command must come first, before any option or file");
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int misuse(Host host, CommandLine.ParameterException e) {
        StringWriter advice = new StringWriter();
        CommandLine.UnmatchedArgumentException.printSuggestions(e, new PrintWriter(advice, true));
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        host.complain(e.getMessage() + "\n" + advice + "Try '" + command + " --help'.");
        return ExitStatus.USAGE;
    }

    private static int failure(Host host, Exception e) {
        host.complain(e instanceof Refusal ? String.valueOf(e.getMessage()) : Job.describe(e));
        return e instanceof Refusal refusal ? refusal.status : ExitStatus.ERROR;
    }
}
