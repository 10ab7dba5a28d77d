package org.critlat.engine;

import org.critlat.hull.DisplayMesh;
import org.critlat.inner.DifferenceNorm;
import org.critlat.kernel.number.Bracket;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Solid;
import org.jspecify.annotations.Nullable;

/** A request, with what every route needs to know of its body. Each part is worked out when first needed. */
final class Problem {
    /** Bounds that are stated to so many places leave room for another checker's rounding. */
    private static final int VOLUME_PLACES = 30;

    private final Request request;
    private final Bracket volume;
    private final @Nullable Mat claimed;
    private @Nullable PointwisePackingTest caliper;
    private @Nullable Polyhedron effigy;

    /** @param claimed a lattice that the certificate is to be about, should it prove critical */
    Problem(Request request, @Nullable Mat claimed) {
        this.request = request;
        this.claimed = claimed;
        Bracket bounds = request.solid().volumeBounds();
        volume = request.solid() instanceof Polyhedron ? bounds : bounds.rounded(VOLUME_PLACES);
    }

    Request request() {
        return request;
    }

    Solid solid() {
        return request.solid();
    }

    @Nullable
    Mat claimed() {
        return claimed;
    }

    Bracket volume() {
        return volume;
    }

    /** It holds the numbers of the body and of the claimed lattice. A result lies in it or in an extension of it. */
    Field ground() {
        Field own = solid() instanceof Polyhedron p ? p.field() : Field.Q;
        return claimed == null ? own : own.max(claimed.field());
    }

    synchronized PointwisePackingTest caliper() {
        if (caliper == null) caliper = new PointwisePackingTest(solid(), DifferenceNorm.of(solid()));
        return caliper;
    }

    Fit fit(Mat basis) {
        return caliper().fit(basis, density(basis));
    }

    synchronized Polyhedron effigy() {
        if (effigy == null) effigy = DisplayMesh.of(solid());
        return effigy;
    }

    /** The density of a lattice with this basis in the input's coordinates; for a curved body, a hair less. */
    Real density(Mat basis) {
        return volume.lo().divide(basis.det().abs());
    }

    /** The determinant in a frame that keeps the density to a bound. */
    Real determinant(Mat toFrame, Real density) {
        return volume.hi().multiply(toFrame.det().abs()).divide(density);
    }
}
