package org.critlat.exact;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Statement.Segment;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.verify.Census.Place;
import org.critlat.search.Floats;

/** Finds a segment of critical bases where the checker suspects one. All is in frame coordinates. */
public final class Slides {
    /** The longest of so many is given. */
    private static final int COMPARED = 20;

    /** The bases start + t step, for t from lo to hi. */
    private record Stretch(Mat start, Mat step, Real lo, Real hi) {
        /** The part where value + t slope is not negative, unless that is a point or nothing. */
        Optional<Stretch> where(Real value, Real slope) {
            boolean keepsLo = value.add(slope.multiply(lo)).signum() >= 0;
            boolean keepsHi = value.add(slope.multiply(hi)).signum() >= 0;
            if (keepsLo == keepsHi) return keepsLo ? Optional.of(this) : Optional.empty();
            Real zero = value.divide(slope).negate();
            return Optional.of(new Stretch(start, step, keepsLo ? lo : zero, keepsHi ? hi : zero))
                    .filter(part -> part.lo.compareTo(part.hi) < 0);
        }

        Mat at(Real t) {
            return start.add(step.scale(t));
        }

        double length() {
            return hi.subtract(lo).doubleValue() * Floats.norm(Floats.of(step));
        }
    }

    private Slides() {}

    /** A segment of admissible bases through one of the places, along which the determinant stays as it is there. */
    public static Optional<Segment> find(Body body, List<Place> places) {
        return places.stream()
                .flatMap(place -> steps(place).flatMap(step -> along(body, place, step).stream()))
                .limit(COMPARED)
                .max(Comparator.comparingDouble(s -> Floats.norm(Floats.of(s.to().subtract(s.from())))));
    }

    private static Stream<Mat> steps(Place place) {
        Mat start = place.bases().get(0);
        return place.bases().size() == 2
                ? Stream.of(place.bases().get(1).subtract(start))
                : levelSteps(place.cell().hull(place.face()), start).stream();
    }

    /** Some directions in which the determinant is constant, from a flat bottom whose Hessian is singular. */
    public static List<Mat> levelSteps(AffineSpace hull, Mat start) {
        return nullVectors(Cubic.hessian(start, hull.directions())).stream()
                .map(v -> hull.at(v.entries()).subtract(hull.origin()))
                .filter(step -> step.det().isZero())
                .toList();
    }

    /** Vectors that span the null space of a singular, symmetric matrix. */
    private static List<Vec> nullVectors(Mat h) {
        Optional<Vec> only =
                h.cofactors().rows().stream().filter(v -> !v.isZero()).findFirst();
        if (only.isPresent()) return List.of(only.get());
        Optional<Vec> row = h.rows().stream().filter(v -> !v.isZero()).findFirst();
        return Mat.IDENTITY.rows().stream()
                .map(axis -> row.map(axis::cross).orElse(axis))
                .filter(v -> !v.isZero())
                .toList();
    }

    private static Optional<Segment> along(Body body, Place place, Mat step) {
        Mat start = place.bases().get(0);
        // The entries of a basis in the body lie between -1 and 1.
        Real reach = Real.exactly(2 * (3 + Floats.norm(Floats.of(start))) / Floats.norm(Floats.of(step)));
        Optional<Stretch> inCell = Optional.of(new Stretch(start, step, reach.negate(), reach));
        for (Mat wall : place.cell().walls())
            inCell = inCell.flatMap(s ->
                    s.where(Real.ONE.subtract(wall.dot(start)), wall.dot(step).negate()));
        TestSet kind = place.cell().selection().kind();
        return inCell.flatMap(s -> keepingOut(body, kind, kind.size(), s))
                .map(s -> new Segment(kind, s.at(s.lo), s.at(s.hi)));
    }

    /** A part on which each extra point from a position on stays behind one facet. */
    private static Optional<Stretch> keepingOut(Body body, TestSet kind, int position, Stretch stretch) {
        if (position == kind.positions()) return Optional.of(stretch);
        Vec point = stretch.start.at(kind.vector(position));
        Vec motion = stretch.step.at(kind.vector(position));
        List<Stretch> parts = body.normals().stream()
                .flatMap(a -> stretch.where(a.dot(point).subtract(Real.ONE), a.dot(motion)).stream())
                .distinct()
                .sorted(Comparator.comparingDouble(Stretch::length).reversed())
                .toList();
        return parts.stream()
                .flatMap(part -> keepingOut(body, kind, position + 1, part).stream())
                .findFirst();
    }
}
