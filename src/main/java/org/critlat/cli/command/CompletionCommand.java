package org.critlat.cli.command;

import java.util.concurrent.Callable;
import org.critlat.cli.output.Exit;
import org.critlat.cli.output.Streams;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a tab-completion script for bash and zsh.",
        footer = {"", "Example:", "  source <(critlat completion)"})
public final class CompletionCommand implements Callable<Integer> {
    private final Streams streams;
    private final CommandLine root;

    public CompletionCommand(Streams streams, CommandLine root) {
        this.streams = streams;
        this.root = root;
    }

    @Override
    public Integer call() {
        // picocli turns off the shell's completion of file names, which most of our arguments are.
        streams.print(
                AutoComplete.bash(root.getCommandName(), root).replace("compopt +o default", "compopt -o default"));
        return Exit.DONE;
    }
}
