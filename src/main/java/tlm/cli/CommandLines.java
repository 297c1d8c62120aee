package tlm.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import tlm.cli.io.ExitStatus;
import tlm.cli.io.Host;

/** Reads a command line with picocli, runs its command, and words what is wrong with it. */
final class CommandLines {
    static final List<String> NAMES =
            List.of("run", "repl", "check", "disasm", "translate", "grade", "checks", "lesson", "keys");

    private CommandLines() {}

    static int execute(Host host, String[] args) throws Exception {
        // Otherwise picocli loads Groovy's, SQL's and the calendar's classes, or searches for them.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        BaseCommand named = args.length == 0 ? null : command(host, args[0]);
        try {
            return named == null
                    ? executeScreen(host, args)
                    : dispatch(host, parse(parser(named), Arrays.copyOfRange(args, 1, args.length)));
        } catch (CommandLine.ParameterException e) {
            return misuse(host, e);
        }
    }

    private static @Nullable BaseCommand command(Host host, String name) {
        return switch (name) {
            case "run" -> new RunCommand(host);
            case "repl" -> new ReplCommand(host);
            case "check" -> new CheckCommand(host);
            case "disasm" -> new DisasmCommand(host);
            case "translate" -> new TranslateCommand(host);
            case "grade" -> new GradeCommand(host);
            case "checks" -> new ChecksCommand(host);
            case "lesson" -> new LessonCommand(host);
            case "keys" -> new KeysCommand(host);
            default -> null;
        };
    }

    /** Builds the parser of the full screen, with every command under it. */
    static CommandLine commands(Host host) {
        CommandLine all = parser(new ScreenCommand(host));
        NAMES.forEach(name -> all.addSubcommand(name, parser(requireNonNull(command(host, name)))));
        return all;
    }

    private static CommandLine parser(BaseCommand command) {
        command.syntax.standardOptions();
        return new CommandLine(command.spec);
    }

    private static CommandLine.ParseResult parse(CommandLine parser, String[] args) {
        // A question begins with '@', which would otherwise name a file of arguments.
        return parser.setExpandAtFiles(false).parseArgs(args);
    }

    /** Options before a command's name are refused, since they would go to the full screen and be silently ignored. */
    private static int executeScreen(Host host, String[] args) throws Exception {
        boolean namesCommand = !Collections.disjoint(NAMES, Arrays.asList(args));
        CommandLine.ParseResult parsed = parse(namesCommand ? commands(host) : parser(new ScreenCommand(host)), args);
        if (parsed.hasSubcommand() && !parsed.isUsageHelpRequested()) {
            throw new CommandLine.ParameterException(
                    parsed.commandSpec().commandLine(), "the command must come first, before any option or file");
        }
        return dispatch(host, parsed);
    }

    private static int dispatch(Host host, CommandLine.ParseResult parsed) throws Exception {
        if (!parsed.isUsageHelpRequested() && !parsed.isVersionHelpRequested()) {
            return ((BaseCommand) parsed.commandSpec().userObject()).call();
        }
        PrintWriter out = new PrintWriter(host.out(), true, host.charset());
        if (parsed.isUsageHelpRequested()) {
            inTree(host, parsed.commandSpec().name()).usage(out);
        } else {
            out.println(Version.text());
        }
        return ExitStatus.OK;
    }

    /**
     * Returns the command as part of the whole tree of commands, which help and advice need. For parsing, only the
     * named command is built.
     */
    private static CommandLine inTree(Host host, String name) {
        CommandLine all = commands(host);
        return all.getSubcommands().getOrDefault(name, all);
    }

    private static int misuse(Host host, CommandLine.ParameterException e) {
        boolean extraWord =
                e instanceof CommandLine.UnmatchedArgumentException unmatched && !unmatched.isUnknownOption();
        CommandLine command = inTree(host, e.getCommandLine().getCommandName());
        String advice = extraWord ? adviceOnExtraWord(command) : suggestions(e);
        host.complain(e.getMessage() + "\n" + advice + "Try '"
                + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.USAGE;
    }

    private static String suggestions(CommandLine.ParameterException e) {
        StringWriter text = new StringWriter();
        CommandLine.UnmatchedArgumentException.printSuggestions(e, new PrintWriter(text, true));
        return text.toString();
    }

    private static String adviceOnExtraWord(CommandLine command) {
        if (command.getCommand() instanceof RunCommand) {
            return "It takes one file, and each question after -q.\n";
        }
        return "It takes one file.\n";
    }
}
