package org.critlat.kernel.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Function;
import java.util.function.Supplier;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;

/**
 * A certificate from a file. A short one can ask for hours of arithmetic, so the work is limited in proportion to it.
 *
 * @param steps how many reading its numbers may take, and then checking it
 */
public record Submission(Statement statement, double steps) {
    private static final double FREE_STEPS = 2e9;
    private static final double STEPS_PER_BYTE = 1e6;

    /**
     * Reads JSON, or gzip of it, and leaves the stream open.
     *
     * @param work multiplies the limit on work
     * @throws Rejection if anything is malformed, unknown, missing, left over or past a limit
     */
    public static Submission read(InputStream in, double work, Job job) throws IOException {
        return read(in, Budget.ofHeap(), work, job);
    }

    static Submission read(InputStream in, Budget budget, double work, Job job) throws IOException {
        JsonTree tree = JsonTree.read(in, budget);
        double steps = work * (FREE_STEPS + STEPS_PER_BYTE * tree.bytes());
        return new Submission(limited(steps, job, () -> CertificateReader.read(tree.root(), budget)), steps);
    }

    /** Does something with the statement, within the limit on work. */
    public <T> T limited(Job job, Function<Statement, T> task) {
        return limited(steps, job, () -> task.apply(statement));
    }

    private static <T> T limited(double steps, Job job, Supplier<T> task) {
        try {
            return Meter.run(steps, job, task);
        } catch (Meter.Exhausted e) {
            throw new Rejection(
                    "file", "past the limit on work for its size; a work factor, as in --work 100, allows more");
        }
    }
}
