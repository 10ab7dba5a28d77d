package org.critlat.cli.option;

import java.time.Duration;
import org.critlat.cli.output.Failure;
import org.critlat.run.Runner;
import picocli.CommandLine.Option;

/** What a command may use: threads and time. */
public final class RunOptions {
    private static final int MOST_THREADS = 1024;

    private int threads = Runtime.getRuntime().availableProcessors();
    private Duration timeLimit = Runner.NO_LIMIT;

    @Option(names = "--threads", order = 2, paramLabel = "N", description = "Threads to use (default: all cores).")
    void setThreads(String text) {
        threads = CommonOptions.count("--threads", text, 1, MOST_THREADS);
    }

    @Option(
            names = "--time-limit",
            order = 3,
            paramLabel = "SECONDS",
            description = "Time for each input. Past it, report what is known and exit with 3.")
    void setTimeLimit(String text) {
        double seconds = text.matches("[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?") ? Double.parseDouble(text) : 0;
        if (seconds <= 0) throw new Failure("--time-limit needs a positive number of seconds, not '" + text + "'");
        timeLimit = Duration.ofNanos((long) (seconds * 1e9));
    }

    int threads() {
        return threads;
    }

    Duration timeLimit() {
        return timeLimit;
    }
}
