package org.critlat.cli;

import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.critlat.algebra.Decimals;
import org.critlat.catalogue.Inputs;
import org.critlat.engine.Deadline;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.LazyItem;
import org.critlat.format.text.Sources;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;
import org.critlat.report.Precision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
final class CommonOptions {
    private static final int MOST_THREADS = 1024;

    /** More than the solver takes past a time limit. */
    private static final Duration GRACE = Duration.ofMillis(1900);

    /** What a step has in any case, so that a result that came in time can be set out. */
    private static final Duration BRIEF = Duration.ofMillis(900);

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    @Option(names = "--full", description = "Show every closed form whole in text, however long.")
    private boolean full;

    private Precision precision = Precision.DEFAULT;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Duration timeLimit;
    private final IdentityHashMap<Item, Duration> opening = new IdentityHashMap<>();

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

    boolean json() {
        return json;
    }

    Precision precision() {
        return full ? precision.withWholeForms() : precision;
    }

    int threads() {
        return threads;
    }

    @Nullable
    Duration timeLimit() {
        return timeLimit;
    }

    /** The job with the time limit, which starts now. */
    Job timed(Job job) {
        return timeLimit == null ? job : job.withTimeLimit(timeLimit);
    }

    /** The same, less the time that it took to open the item. */
    Job timed(Job job, Item item) {
        return timeLimit == null ? job : job.withTimeLimit(timeLimit.minus(opening.getOrDefault(item, Duration.ZERO)));
    }

    /** The items of an argument. Finding the structure of a large file takes time, which counts as theirs. */
    List<Item> open(String argument, InputStream stdin, boolean hull) {
        if (timeLimit == null
                || Sources.existing(argument).filter(Files::isRegularFile).isEmpty()) {
            return Inputs.open(argument, stdin, hull);
        }
        long start = System.nanoTime();
        try {
            List<Item> items = within(timed(Job.unlimited()), step -> Inputs.open(argument, stdin, hull));
            if (items.size() == 1) opening.put(items.get(0), Duration.ofNanos(System.nanoTime() - start));
            return items;
        } catch (Stopped stopped) {
            return List.of(new LazyItem(argument, argument, () -> {
                throw stopped;
            }));
        }
    }

    /** Does a step of a timed job. It is left behind if it overruns, so it must write no file. */
    static <T> T within(Job timed, Function<Job, T> step) {
        Duration brief = BRIEF.minus(timed.timeLeft().orElse(Duration.ZERO));
        return Deadline.hold(timed, brief.compareTo(GRACE) > 0 ? brief : GRACE, () -> true, step);
    }

    /** An option's value that is a decimal and not negative, exactly; null for any other. */
    static @Nullable Real decimal(String text) {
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
