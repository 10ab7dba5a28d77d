package org.critlat.cli.command;

import org.critlat.cli.output.Streams;
import org.critlat.run.Runner;

/** What a command is given to work with: the standard streams, and the runner that has the threads and the clock. */
public record Environment(Streams streams, Runner runner) {}
