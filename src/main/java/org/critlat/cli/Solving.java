package org.critlat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.critlat.engine.Aim;
import org.critlat.engine.Request;
import org.critlat.engine.Solution;
import org.critlat.engine.Solver;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.work.Job;
import org.critlat.report.Entry;
import org.critlat.report.JsonObject;
import org.critlat.report.PaperComparison;
import org.critlat.report.page.FailedInput;
import org.critlat.report.page.Page;
import org.jspecify.annotations.Nullable;

/**
 * The work of {@code solve}, {@code paper} and {@code sweep}, once their options are settled.
 *
 * @param certificates a file for each item, or none at all
 * @param compare whether each result is set beside the paper's
 */
record Solving(
        List<Item> items,
        Function<PolytopeInput, Request> asking,
        CommonOptions options,
        Layout layout,
        List<Path> certificates,
        @Nullable Path page,
        boolean compare) {

    /**
     * @param rounded the polytope's name, if it was taken as rounded
     * @param failure why there is no result
     * @param entry kept only if a document of all results needs it
     */
    private record Result(
            Outcome outcome,
            @Nullable String rounded,
            @Nullable FailedInput failure,
            @Nullable Entry entry,
            @Nullable PaperComparison comparison) {}

    static final String ROUNDED = "the coordinates look rounded, so the density is bounded for the polytope as written;"
            + " for a closed form give exact coordinates such as sqrt(5), or add --exact to take the decimals as exact";

    int run(Streams streams) {
        streams.print(layout.header());
        return run(streams, streams::print);
    }

    /** All but the header. Unless a document of all results is asked for, nothing is kept of one once it is printed. */
    int run(Streams streams, Destination destination) {
        Printer printer = new Printer(streams, destination, layout.format() == Format.TEXT);
        List<Entry> entries = new ArrayList<>();
        List<FailedInput> failures = new ArrayList<>();
        List<PaperComparison> comparisons = new ArrayList<>();
        AtomicInteger next = new AtomicInteger();
        AtomicInteger rounded = new AtomicInteger();
        AtomicReference<String> firstRounded = new AtomicReference<>();
        new Batch(streams, options.threads(), Views.of(items.size(), i -> items.get(i)
                        .name()))
                .run(
                        (index, job) -> solve(index, destination, job),
                        (name, failure) -> failed(name, failure, destination.keys(next.get())),
                        result -> {
                            next.incrementAndGet();
                            printer.print(result.outcome());
                            if (result.rounded() != null && rounded.getAndIncrement() == 0)
                                firstRounded.set(result.rounded());
                            if (page != null && result.failure() != null) failures.add(result.failure());
                            if (result.entry() != null) entries.add(result.entry());
                            if (result.comparison() != null) comparisons.add(result.comparison());
                        });
        destination.print(layout.footer(entries));
        if (compare && layout.isProse()) destination.print(PaperComparison.summary(comparisons, items.size()));
        if (rounded.get() > 0) {
            String others = rounded.get() == 1 ? "" : " and " + (rounded.get() - 1) + " more";
            streams.warn(firstRounded.get() + others + ": " + ROUNDED);
        }
        if (page != null && entries.isEmpty())
            streams.warn("there is no result to show, so " + page + " is not written");
        if (page != null && !entries.isEmpty())
            printer.print(Outcome.ofWriting(() -> Outputs.write(page, Page.of(entries, failures))));
        return printer.code();
    }

    private Result solve(int index, Destination destination, Job job) {
        Item item = items.get(index);
        Job timed = options.timed(job, item);
        PolytopeInput input = CommonOptions.within(timed, step -> item.load());
        String name = input.name();
        List<String> warnings = new ArrayList<>(layout.caveats(input));
        Request request = asking.apply(input);
        boolean rounded = input.rounded() && request.aim() == Aim.BOUNDED;
        Solution solution = CommonOptions.within(timed, step -> Solver.solve(request, step));
        input.notes().forEach(note -> warnings.add(name + ": " + note));
        int code = Exit.DONE;
        if (solution.shortfall() != null) {
            warnings.add(name + ": " + solution.shortfall());
            code = Exit.UNDECIDED;
        }
        // A lower bound says nothing against the paper.
        boolean exact = solution.status() == Solution.Grade.OPTIMAL || solution.status() == Solution.Grade.PACKING;
        PaperComparison comparison = compare && exact ? PaperComparison.of(name, solution.density()) : null;
        if (comparison != null && !comparison.formAgrees()) code = Math.max(code, Exit.FALSE);
        Entry entry = new Entry(name, solution);
        Outcome outcome = new Outcome(code, "", warnings);
        if (!certificates.isEmpty()) outcome = outcome.and(save(name, solution.certificate(), certificates.get(index)));
        // Standard error gets the warning on rounding once for all inputs.
        List<String> own = new ArrayList<>(Outcome.without(name, outcome.warnings()));
        if (rounded) own.add(ROUNDED);
        JsonObject more = destination
                .keys(index)
                .with("printed", comparison == null ? null : comparison.facts())
                .with("warnings", own);
        outcome = new Outcome(
                outcome.code(), CommonOptions.within(timed, step -> layout.result(entry, more)), outcome.warnings());
        destination.solved(index, entry);
        Entry kept = page != null || layout.isWhole() ? new Entry(name, solution.withoutCertificate()) : null;
        return new Result(outcome, rounded ? name : null, null, kept, comparison);
    }

    private Result failed(String name, Failure failure, JsonObject more) {
        return new Result(
                Outcome.of(failure, layout.failure(name, failure, more)),
                null,
                new FailedInput(name, failure.text()),
                null,
                null);
    }

    static Outcome save(String name, @Nullable Statement certificate, Path file) {
        if (certificate != null) return Outcome.ofWriting(() -> Outputs.write(file, certificate.named(name)));
        return new Outcome(
                Exit.UNDECIDED,
                "",
                List.of(name + ": there is no checked certificate, so " + file + " is not written"));
    }
}
