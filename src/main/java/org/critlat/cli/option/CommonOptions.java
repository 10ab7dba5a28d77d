package org.critlat.cli.option;

import java.math.BigDecimal;
import java.time.Duration;
import org.critlat.algebra.Decimals;
import org.critlat.cli.output.Failure;
import org.critlat.kernel.number.Real;
import org.critlat.report.Precision;
import org.critlat.run.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
public final class CommonOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    @Option(names = "--full", description = "Show every closed form whole in text, however long.")
    private boolean full;

    private Precision precision = Precision.DEFAULT;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Duration timeLimit = Runner.NO_LIMIT;

    @Option(
            names = "--digits",
            order = 1,
            paramLabel = "N",
            description = "Significant digits of exact numbers (default: 40, and 12 in tables).")
    void setDigits(String text) {
        int digits = count("--digits", text, Decimals.MAX_DIGITS);
        precision = new Precision(digits, digits);
    }

    @Option(names = "--threads", order = 2, paramLabel = "N", description = "Threads to use (default: all cores).")
    void setThreads(String text) {
        threads = count("--threads", text, MOST_THREADS);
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

    public boolean json() {
        return json;
    }

    public Precision precision() {
        return full ? precision.withWholeForms() : precision;
    }

    public int threads() {
        return threads;
    }

    public Duration timeLimit() {
        return timeLimit;
    }

    /** An option's value that is a decimal and not negative, exactly; null for any other. */
    public static @Nullable Real decimal(String text) {
        return text.matches("[0-9]{0,50}\\.?[0-9]{1,50}([eE][-+]?[0-9]{1,3})?") ? Real.of(new BigDecimal(text)) : null;
    }

    private static int count(String option, String text, int most) {
        int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
        if (count < 1 || count > most) {
            throw new Failure(option + " needs a whole number from 1 to " + most + ", not '" + text + "'");
        }
        return count;
    }
}
