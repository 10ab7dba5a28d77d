package org.critlat.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.critlat.exact.Slides;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Statement.Segment;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Census;
import org.critlat.kernel.verify.CensusRules;
import org.critlat.kernel.work.Job;
import org.jspecify.annotations.Nullable;

/**
 * An optimum that the checker has accepted, with no verdict on all its critical lattices.
 *
 * @param subject the lattice that the certificate is about
 * @param proof absent for a tiling that has no trees yet
 */
record UnlistedOptimum(
        Problem problem,
        ProofBody body,
        PackedLattice found,
        PackedLattice subject,
        @Nullable Proof proof,
        Census.Undecided census) {

    boolean wantsTrees() {
        return proof == null && hasRoom();
    }

    /**
     * Certifies it again with a segment, if there is one.
     *
     * @param misfit what to do if an inner body falls too far short of P - P at some points to show that they are outside
     */
    Outcome list(Certifier certifier, Function<List<Vec>, Outcome> misfit, Job job) {
        Segment segment = hasRoom() ? Slides.find(body.body(), census.level()).orElse(null) : null;
        List<Vec> unfit = new ArrayList<>();
        if (segment != null) unfit.addAll(keptOutByNoFacet(segment.kind(), List.of(segment.from(), segment.to())));
        for (Census.Place place : census.unshown())
            unfit.addAll(keptOutByNoFacet(place.cell().selection().kind(), place.bases()));
        Mat back = body.body().toFrame().inverse();
        if (!unfit.isEmpty()) return misfit.apply(unfit.stream().map(back::at).toList());
        if (segment == null)
            return Outcome.stuck(census.reason() + (hasRoom() ? "" : "; a certificate of version 3 may hold more"));
        Segment given = new Segment(
                segment.kind(), segment.from().multiply(back), segment.to().multiply(back));
        return certifier.optimal(body, found, subject, found.tiles() ? null : proof, given, job);
    }

    /** Whether the certificate may have a segment, or trees for a tiling. */
    private boolean hasRoom() {
        return problem.request().version() >= 3;
    }

    /** Such points of the test set, in each of the bases, in frame coordinates. */
    private List<Vec> keptOutByNoFacet(TestSet kind, List<Mat> bases) {
        CensusRules rules = new CensusRules(problem.solid(), body.body(), found.reduced());
        return IntStream.range(0, kind.positions())
                .mapToObj(kind::vector)
                .filter(u -> !rules.keepsOut(u, bases))
                .flatMap(u -> bases.stream().map(basis -> basis.at(u)))
                .toList();
    }
}
