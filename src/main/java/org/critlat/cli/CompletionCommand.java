package org.critlat.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a tab-completion script for bash and zsh.",
        footer = {"", "Example:", "  source <(critlat completion)"})
final class CompletionCommand implements Callable<Integer> {
    private final Streams streams;
    private final CommandLine root;

    CompletionCommand(Streams streams, CommandLine root) {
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
