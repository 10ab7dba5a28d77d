package org.critlat.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.critlat.catalogue.BuiltIns;
import org.critlat.cli.command.CheckCommand;
import org.critlat.cli.command.CompletionCommand;
import org.critlat.cli.command.Environment;
import org.critlat.cli.command.FormulaCommand;
import org.critlat.cli.command.ListCommand;
import org.critlat.cli.command.PaperCommand;
import org.critlat.cli.command.PlotCommand;
import org.critlat.cli.command.ShowCommand;
import org.critlat.cli.command.SolveCommand;
import org.critlat.cli.command.SweepCommand;
import org.critlat.cli.command.VerifyCommand;
import org.critlat.cli.output.Exit;
import org.critlat.cli.output.Failure;
import org.critlat.cli.output.Format;
import org.critlat.cli.output.Streams;
import org.critlat.report.Version;
import org.critlat.run.Runner;
import org.jline.utils.Signals;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code critlat} command. */
@Command(
        name = "critlat",
        description = "Finds the densest lattice packing of a 3-polytope exactly, and proves it.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "Examples:",
            "  critlat solve octahedron",
            "  critlat solve shape.off --certificate proof.json && critlat verify proof.json",
            "  critlat solve --help",
            "",
            "Exit codes: 0 done, or the claim holds; 1 the claim is false; 2 bad input or",
            "usage; 3 undecided within a limit; 130 stopped by Ctrl-C."
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            order = 9,
            description = "Show this help.")
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    private boolean version;

    private Main() {}

    public static void main(String[] args) {
        // System.out would swallow the error of a full disk or a closed pipe.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        Streams streams = new Streams(System.in, out, new FileOutputStream(FileDescriptor.err), errorIsTerminal());
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, e) -> streams.warn(Failure.of("", e).text()));
        Runner runner = new Runner(Runner.ESSENTIAL_TIME, () -> false);
        Signals.register("INT", () -> {
            if (runner.isInterrupted()) System.exit(Exit.INTERRUPTED);
            runner.interrupt();
        });
        System.exit(run(args, new Environment(streams, runner)));
    }

    /** Runs a command in this process, and returns its exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(
                args,
                new Environment(new Streams(in, out, err, false), new Runner(Runner.ESSENTIAL_TIME, () -> false)));
    }

    static int run(String[] args, Environment environment) {
        int code = execute(args, environment);
        return environment.runner().isInterrupted() ? Exit.INTERRUPTED : code;
    }

    private static int execute(String[] args, Environment environment) {
        Streams streams = environment.streams();
        try {
            return new Main().dispatch(args, environment);
        } catch (Streams.PipeClosed e) {
            return Exit.BAD_INPUT;
        } catch (ParameterException e) {
            streams.warn(usageError(e));
            return Exit.BAD_INPUT;
        } catch (Exception | Error e) {
            Failure failure = Failure.of("", e);
            streams.warn(failure.text());
            return failure.code();
        }
    }

    private int dispatch(String[] args, Environment environment) throws Exception {
        Streams streams = environment.streams();
        CommandLine root = commandLine(environment);
        ParseResult parsed = root.parseArgs(args);
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandLine command = last.commandSpec().commandLine();
        if (help) {
            streams.print(command.getUsageMessage(Ansi.OFF));
        } else if (version) {
            streams.print("critlat " + Version.CURRENT + "\n");
        } else if (command.getCommand() instanceof Callable<?> action) {
            return (Integer) Objects.requireNonNull(action.call());
        } else {
            streams.printError(root.getUsageMessage(Ansi.OFF));
            return Exit.BAD_INPUT;
        }
        return Exit.DONE;
    }

    private CommandLine commandLine(Environment environment) {
        Streams streams = environment.streams();
        CommandLine root = new CommandLine(this);
        root.addSubcommand(new SolveCommand(environment))
                .addSubcommand(new SweepCommand(environment))
                .addSubcommand(new FormulaCommand(environment))
                .addSubcommand(new PlotCommand(environment))
                .addSubcommand(new PaperCommand(environment, BuiltIns.paper()))
                .addSubcommand(new VerifyCommand(environment))
                .addSubcommand(new CheckCommand(environment))
                .addSubcommand(new ShowCommand(environment))
                .addSubcommand(new ListCommand(streams))
                .addSubcommand(new CompletionCommand(streams, root));
        for (CommandLine command : root.getSubcommands().values()) {
            command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        }
        return root.setExpandAtFiles(false)
                .registerConverter(Format.class, Format::of)
                .setUsageHelpLongOptionsMaxWidth(24);
    }

    private static String usageError(ParameterException thrown) {
        if (thrown.getCause() instanceof Failure failure) return failure.text();
        ParameterException e = firstFault(thrown);
        String message = String.valueOf(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            List<String> similar = unmatched.getSuggestions();
            if (!unmatched.isUnknownOption()) {
                boolean isCommand = e.getCommandLine().getParent() == null;
                message = (isCommand ? "unknown command '" : "one argument too many: '") + word + "'";
                similar = similar.stream()
                        .filter(name -> isCommand && name.regionMatches(0, word, 0, 2))
                        .toList();
            }
            if (!similar.isEmpty()) message += "; did you mean " + String.join(" or ", similar) + "?";
        }
        return message + " (see '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help')";
    }

    /** An unknown word comes before a missing argument, though picocli reports the latter. */
    private static ParameterException firstFault(ParameterException thrown) {
        ParameterException first = thrown;
        if (!(thrown instanceof MissingParameterException)) return first;
        for (CommandLine command = thrown.getCommandLine(); command != null; command = command.getParent()) {
            List<String> unknown = command.getUnmatchedArguments();
            if (!unknown.isEmpty()) first = new UnmatchedArgumentException(command, unknown);
        }
        return first;
    }

    /** Java 17 cannot tell, so the launcher says. Without it, Linux shows where the descriptor leads. */
    private static boolean errorIsTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) return false;
        String told = System.getProperty("critlat.terminal");
        if (told != null) return Boolean.parseBoolean(told);
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts|tty).*");
        } catch (IOException e) {
            return false;
        }
    }
}
