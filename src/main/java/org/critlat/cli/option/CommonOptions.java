package org.critlat.cli.option;

import java.math.BigDecimal;
import java.time.Duration;
import org.critlat.algebra.Decimals;
import org.critlat.cli.output.Failure;
import org.critlat.kernel.number.Real;
import org.critlat.report.Precision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that computes. */
public final class CommonOptions {

    @Option(names = "--json", description = "Print one JSON object a line.")
    private boolean json;

    @Option(names = "--full", description = "Show every closed form whole in text, however long.")
    private boolean full;

    private Precision precision = Precision.DEFAULT;

    @Mixin
    private RunOptions run;

    public CommonOptions() {
        this(new RunOptions());
    }

    /** For a command that prints no numbers, and so offers only these options. */
    public CommonOptions(RunOptions run) {
        this.run = run;
    }

    @Option(
            names = "--digits",
            order = 1,
            paramLabel = "N",
            description = "Significant digits of exact numbers (default: 40, and 12 in tables).")
    void setDigits(String text) {
        int digits = count("--digits", text, 1, Decimals.MAX_DIGITS);
        precision = new Precision(digits, digits);
    }

    public boolean json() {
        return json;
    }

    public Precision precision() {
        return full ? precision.withWholeForms() : precision;
    }

    public int threads() {
        return run.threads();
    }

    public Duration timeLimit() {
        return run.timeLimit();
    }

    /** An option's value that is a decimal and not negative, exactly; null for any other. */
    public static @Nullable Real decimal(String text) {
        return text.matches("[0-9]{0,50}\\.?[0-9]{1,50}([eE][-+]?[0-9]{1,3})?") ? Real.of(new BigDecimal(text)) : null;
    }

    /** An option's value that must be a whole number in a range. */
    public static int count(String option, String text, int least, int most) {
        int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : -1;
        if (count < least || count > most) {
            throw new Failure(option + " needs a whole number from " + least + " to " + most + ", not '" + text + "'");
        }
        return count;
    }
}
