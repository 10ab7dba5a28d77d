package org.critlat.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.FaceLattice.Face;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.work.Job;
import org.critlat.search.Candidate;
import org.critlat.search.FaceMinimum;
import org.critlat.search.Floats;
import org.critlat.search.Gauge;
import org.critlat.search.Search;
import org.jspecify.annotations.Nullable;

/** Steps R1 to R3 on the cells that floating point could not tell apart, and the exact comparison of what they give. */
public final class ExactPass {
    /** Of lattices that tie, the one with most contacts is reported, and then the one that is simplest to derive. */
    private static final Comparator<Lead> PREFERENCE = Comparator.comparingInt((Lead lead) -> -lead.contacts)
            .thenComparingInt(lead -> -lead.cell.selection().kind().size())
            .thenComparingInt(lead -> lead.face.dimension());

    private final Body body;
    private final List<int[]> group;
    private final Field ground;
    private final Gauge gauge;
    private final Job job;
    private final Map<Selection, Cell> cells = new ConcurrentHashMap<>();

    /** A face whose minimum, or which as a vertex, seems to tie with the best. */
    private record Lead(Cell cell, Face face, double[] estimate, int contacts) {}

    /** The ground field holds the polytope's numbers. The optimum will lie in it or in an extension of it. */
    public ExactPass(Body body, List<int[]> group, Field ground, Job job) {
        this.body = body;
        this.group = group;
        this.ground = ground;
        this.job = job;
        gauge = new Gauge(body);
    }

    /** The cells worked out so far, which the proof needs again. */
    public Map<Selection, Cell> cells() {
        return cells;
    }

    /** The admissible basis of least determinant in these cells; empty if exact arithmetic finds none. */
    public Optional<Optimum> best(List<Candidate> candidates) {
        double limit = candidates.stream().mapToDouble(Candidate::det).min().orElse(0) * (1 + 2 * Search.TIE);
        List<List<Lead>> leads = job.map(
                "exact pass", candidates.size(), i -> leads(candidates.get(i).selection(), limit));
        return bestOf(leads.stream().flatMap(List::stream).toList());
    }

    /** The best of a cell in which a proof has met a basis on some face. Floating point may not see that minimum itself. */
    public Optional<Optimum> best(Candidate met, Cell cell, Face face) {
        cells.put(cell.selection(), cell);
        List<Lead> leads = new ArrayList<>(leads(cell.selection(), met.det() * (1 + 2 * Search.TIE)));
        leads.add(new Lead(cell, face, met.basis(), 0));
        return bestOf(leads);
    }

    private Optional<Optimum> bestOf(List<Lead> leads) {
        Optimum best = null;
        for (Lead lead : leads.stream().sorted(PREFERENCE).toList()) {
            job.check();
            if (best != null && !undercuts(lead, best)) continue;
            Optimum next = derive(lead);
            if (next != null) best = next;
        }
        return Optional.ofNullable(best);
    }

    private List<Lead> leads(Selection selection, double limit) {
        Cell cell = cells.get(selection);
        if (cell == null) cell = Cell.of(body, selection, job);
        cells.put(selection, cell);
        double[][] vertices = cell.vertices().stream().map(Floats::of).toArray(double[][]::new);
        List<double[]> walls = cell.walls().stream().map(Floats::of).toList();
        List<Lead> leads = new ArrayList<>();
        for (Face face : cell.faces()) {
            double[][] corners =
                    face.vertices().stream().mapToObj(v -> vertices[v]).toArray(double[][]::new);
            double[] w = face.dimension() == 0 ? corners[0] : FaceMinimum.find(corners, face.dimension());
            if (w == null || !(Floats.volume(w) <= limit)) continue;
            if (walls.stream().allMatch(wall -> Floats.dot(wall, w) < 1 + 1e-7)
                    && gauge.fits(selection.kind(), w, 1e-7)) {
                leads.add(
                        new Lead(cell, face, w, gauge.pointsWithin(w, 1 + 1e-8).size()));
            }
        }
        return leads;
    }

    /** If the lead's minimum ties instead, the best one remembers it. */
    private boolean undercuts(Lead lead, Optimum best) {
        if (lead.face.dimension() == 0)
            return lead.cell.corners(lead.face).get(0).det().abs().compareTo(best.det()) < 0;
        AffineSpace space = lead.cell.hull(lead.face);
        if (best.minima().image(space, lead.estimate).isPresent()) return false;
        Mat point = best.minima().rival(space, lead.estimate).orElse(null);
        if (point == null) return false;
        int order = point.det().abs().compareTo(best.det());
        if (order == 0) best.minima().addTie(point);
        return order < 0;
    }

    private @Nullable Optimum derive(Lead lead) {
        Elimination elimination = null;
        Mat basis = lead.cell.corners(lead.face).get(0);
        if (lead.face.dimension() > 0) {
            AffineSpace space = lead.cell.hull(lead.face);
            elimination = Minima.solve(space, lead.estimate, ground).orElse(null);
            if (elimination == null) return null;
            basis = space.at(elimination.parameters());
        }
        Real det = basis.det().abs();
        boolean admissible = det.signum() > 0 && passesR3(lead.cell.selection().kind(), basis);
        if (!admissible) return null;
        return new Optimum(lead.cell, lead.face, elimination, basis, det, new Minima(body, group, basis, ground));
    }

    /** Step R3 by Lemma 2.3: the test points are on the boundary, and no extra point is inside. */
    private boolean passesR3(TestSet kind, Mat basis) {
        return IntStream.range(0, kind.positions()).allMatch(position -> {
            int place = body.locate(basis.at(kind.vector(position)));
            return position < kind.size() ? place == 0 : place >= 0;
        });
    }
}
