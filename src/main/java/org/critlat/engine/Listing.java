package org.critlat.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.critlat.hull.Automorphisms;
import org.critlat.kernel.cell.FacetSums;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.LatticeSet;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.verify.Census;
import org.critlat.kernel.work.Job;

/**
 * All critical lattices: the checker's verdict, and a finite list divided into classes.
 *
 * @param classes that of the result's own lattice, and then the others, those with most contacts first
 * @param inFull whether each lattice was asked for
 */
public record Listing(Census census, List<LatticeClass> classes, boolean inFull) {
    private static final Comparator<LatticeClass> ORDER =
            Comparator.comparingInt((LatticeClass c) -> -c.contacts().size()).thenComparingInt(LatticeClass::size);

    /** Empty if the list was not asked for, and is undecided or costly. */
    static Optional<Listing> of(Census census, Problem problem, ProofBody body, PackedLattice own, Job job) {
        boolean asked = problem.request().allLattices();
        if (!(census instanceof Census.Finite finite))
            return Optional.of(new Listing(census, List.of(), true)).filter(listing -> asked);
        try {
            // A proof on all of P - P lists all its symmetries. An inner body may have lost some, or gained some.
            if (body instanceof WholeDifference || finite.count() == 1)
                return Optional.of(new Listing(census, classes(finite.orbits(), problem, body, own), asked));
            return problem.whole(asked ? Integer.MAX_VALUE : FacetSums.MOST_FACETS, job)
                    .map(whole -> classes(orbits(finite, body.body(), whole.body()), problem, whole, own))
                    .map(classes -> new Listing(census, classes, asked));
        } catch (ArithmeticException | IllegalArgumentException e) {
            return of(new Census.Undecided("two lattices cannot be compared"), problem, body, own, job);
        }
    }

    /** The place among the classes of a lattice that is critical. */
    public int classOf(Mat basis) {
        return IntStream.range(0, classes.size())
                .filter(k -> classes.get(k).holds(basis))
                .findFirst()
                .orElseThrow();
    }

    /** Such as "class 1 of 2", from a place that counts from 0. */
    public String className(int place) {
        return "class " + (place + 1) + " of " + classes.size();
    }

    /** The lattices of an inner body's list, in the frame of P - P and by their orbits under its whole group. */
    private static List<List<Mat>> orbits(Census.Finite list, Body inner, Body whole) {
        List<Mat> maps = Automorphisms.generators(whole).stream()
                .map(symmetry -> Symmetries.matrix(whole, symmetry))
                .toList();
        Mat change = inner.toFrame().inverse().multiply(whole.toFrame());
        LatticeSet lattices = new LatticeSet();
        return list.orbits().stream()
                .flatMap(List::stream)
                .map(basis -> lattices.addOrbit(basis.multiply(change), maps))
                .filter(orbit -> !orbit.isEmpty())
                .toList();
    }

    private static List<LatticeClass> classes(
            List<List<Mat>> orbits, Problem problem, ProofBody body, PackedLattice own) {
        Mat toFrame = body.body().toFrame();
        Mat ownInFrame = own.reduced().multiply(toFrame);
        List<LatticeClass> first = new ArrayList<>();
        List<LatticeClass> others = new ArrayList<>();
        for (List<Mat> orbit : orbits) {
            List<Mat> members = new ArrayList<>(orbit);
            int place = IntStream.range(0, orbit.size())
                    .filter(k -> LatticeSet.isSame(ownInFrame, orbit.get(k)))
                    .findFirst()
                    .orElse(-1);
            if (place >= 0) Collections.swap(members, 0, place);
            PackedLattice shown = place >= 0
                    ? own
                    : PackedLattice.of(
                                    problem,
                                    body.packingTest(),
                                    PackedLattice.reduced(members.get(0).multiply(toFrame.inverse())))
                            .orElseThrow();
            (place >= 0 ? first : others)
                    .add(new LatticeClass(shown.placement().basis(), shown.touching(), members, toFrame));
        }
        if (first.size() != 1) throw new IllegalStateException("the list does not hold the optimum once");
        others.sort(ORDER);
        first.addAll(others);
        return first;
    }
}
