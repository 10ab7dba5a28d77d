package org.critlat.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.critlat.engine.Aim;
import org.critlat.engine.Judge;
import org.critlat.engine.Request;
import org.critlat.engine.Ruling;
import org.critlat.engine.Ruling.Finding;
import org.critlat.engine.Solution;
import org.critlat.format.lattice.LatticeInput;
import org.critlat.format.lattice.Lattices;
import org.critlat.format.polytope.Item;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.format.text.Sources;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.critlat.report.JsonObject;
import org.critlat.report.page.Page;
import org.critlat.report.text.JudgementReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = {
            "Judge a claimed lattice: critical, not-critical or overlap.",
            "The verdict is exact. With it come the optimum, and hints if the lattice is a critical one transposed,"
                    + " turned, scaled or rounded."
        },
        footer = {"", "Example:", "  printf '2 0 0\\n0 2 0\\n1 1 2\\n' | critlat check cube -"})
final class CheckCommand implements Callable<Integer> {
    private final Streams streams;

    @Parameters(
            index = "0",
            paramLabel = "POLYTOPE",
            completionCandidates = ListCommand.Candidates.class,
            description = "A file, - for standard input, or a name from 'critlat list'.")
    private String polytope = "";

    @Parameters(
            index = "1",
            paramLabel = "LATTICE",
            description = "A file or -: three rows, one basis vector each, or the output of 'solve --json'.")
    private String lattice = "";

    @Option(
            names = "--admissible",
            description = "The lattice is admissible for a symmetric polytope: half the size of a packing lattice.")
    private boolean admissible;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Write the proof of a critical verdict; gzipped if FILE ends in .gz.")
    private @Nullable String certificate;

    @Option(names = "--exact", description = "Find the exact optimum even if the polytope's decimals look rounded.")
    private boolean exact;

    @Option(names = "--hull", description = "Take the convex hull of a mesh that is not convex.")
    private boolean hull;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page that shows the lattice in 3D.")
    private @Nullable String html;

    @Mixin
    private CommonOptions options = new CommonOptions();

    @Mixin
    private ProofOptions proofOptions = new ProofOptions();

    private @Nullable Real tolerance;

    CheckCommand(Streams streams) {
        this.streams = streams;
    }

    @Option(
            names = "--tolerance",
            order = 0,
            paramLabel = "EPS",
            description = "Accept as near-critical a lattice that a factor within 1 +- EPS makes pack at a density"
                    + " within EPS of the optimum.")
    void setTolerance(String text) {
        tolerance = CommonOptions.decimal(text);
        if (tolerance == null || tolerance.compareTo(Real.ONE) >= 0)
            throw new Failure("--tolerance needs a number from 0 to below 1, such as 1e-6, not '" + text + "'");
    }

    @Override
    public Integer call() {
        if (polytope.equals("-") && lattice.equals("-")) throw new Failure("standard input can be read only once");
        Outputs outputs = new Outputs(List.of(polytope, lattice));
        Path proof = certificate == null ? null : outputs.file(certificate);
        Path page = html == null ? null : outputs.file(html);
        List<Item> items = options.open(polytope, streams.in(), hull);
        String name = items.size() == 1 ? items.get(0).name() : polytope;
        Printer printer = new Printer(streams, false);
        new Batch(streams, options.threads(), List.of(name))
                .run((index, job) -> check(items, proof, page, job), this::failed, printer::print);
        return printer.code();
    }

    private Outcome check(List<Item> items, @Nullable Path proof, @Nullable Path page, Job job) {
        if (items.size() != 1)
            throw new Failure(polytope + ": check takes one polytope, and this holds " + items.size());
        Job timed = options.timed(job, items.get(0));
        PolytopeInput input = CommonOptions.within(timed, step -> items.get(0).load());
        String name = input.name();
        if (admissible && !isSymmetric(input.polytope())) {
            throw new Failure(
                    name + ": --admissible needs a centrally symmetric polytope; give a packing lattice instead");
        }
        LatticeInput written = CommonOptions.within(
                timed,
                step -> Lattices.open(lattice, streams.in(), input.polytope().field()));
        LatticeInput claimed = admissible ? written.withBasis(written.basis().scale(Real.of(2))) : written;
        Request request = proofOptions.request(input, exact ? Aim.EXACT : null);
        Ruling judgement = CommonOptions.within(timed, step -> Judge.judge(request, claimed, tolerance, step));

        List<String> warnings = new ArrayList<>();
        input.notes().forEach(note -> warnings.add(name + ": " + note));
        claimed.notes().forEach(note -> warnings.add(lattice(note)));
        Solution optimum = judgement.optimum();
        if (input.rounded() && !exact) warnings.add(name + ": " + Solving.ROUNDED);
        if (optimum.shortfall() != null) warnings.add(name + ": " + optimum.shortfall());
        if (tolerance != null && judgement.mayBeNear(tolerance))
            warnings.add(name
                    + ": the lattice may be near-critical, but the optimum is not bounded tightly enough to prove it");
        boolean critical = judgement.verdict() == Finding.CRITICAL;
        if (proof != null && !critical)
            warnings.add("only a critical lattice has a certificate, so " + proof + " is not written");
        JudgementReport report = new JudgementReport(name, judgement, admissible, options.precision());
        Outcome outcome = new Outcome(
                code(judgement.verdict()),
                CommonOptions.within(
                        timed,
                        step -> options.json()
                                ? report.facts()
                                        .with("warnings", Outcome.without(name, warnings))
                                        .row()
                                : report.text()),
                warnings);
        if (proof != null && critical) outcome = outcome.and(Solving.save(name, judgement.certificate(), proof));
        return page == null
                ? outcome
                : outcome.and(Outcome.ofWriting(() -> Outputs.write(page, Page.of(name, judgement))));
    }

    private String lattice(String note) {
        return (lattice.equals("-") ? Sources.STANDARD_INPUT : lattice) + ": " + note;
    }

    private Outcome failed(String name, Failure failure) {
        return Outcome.of(
                failure,
                options.json()
                        ? JsonObject.failure(name, "error", failure.text()).row()
                        : "");
    }

    private static int code(Finding verdict) {
        return switch (verdict) {
            case CRITICAL, NEAR_CRITICAL -> Exit.DONE;
            case NOT_CRITICAL, OVERLAP -> Exit.FALSE;
            case UNDECIDED -> Exit.UNDECIDED;
        };
    }

    /** Reflection in a point reverses the lexicographic order of the vertices. */
    private static boolean isSymmetric(Polyhedron polytope) {
        List<Vec> vertices = polytope.vertices().stream().sorted().toList();
        int last = vertices.size() - 1;
        Vec twiceCentre = vertices.get(0).add(vertices.get(last));
        for (int i = 1; i <= last / 2; i++) {
            if (!vertices.get(i).add(vertices.get(last - i)).equals(twiceCentre)) return false;
        }
        return true;
    }
}
