package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.api.Test;

/** On segments of diagonal matrices, where the determinant is a product of linear functions. */
class BernsteinTest {
    private static final int[] FORWARD = {-1, 1};

    private static Mat diagonal(int x, int y, int z) {
        return new Mat(Vec.of(x, 0, 0), Vec.of(0, y, 0), Vec.of(0, 0, z));
    }

    private static Bernstein hull(Mat... points) {
        return new Bernstein(List.of(points));
    }

    @Test
    void aBoundMayBeMetButNotMissedByAHair() {
        for (int sign : new int[] {1, -1}) {
            Bernstein segment = hull(diagonal(3, 1, sign), diagonal(2, 1, sign));
            assertTrue(segment.isAtLeast(Real.of(2)));
            assertFalse(segment.isAtLeast(Real.of(2).add(Real.of(10).pow(-400))));
        }
    }

    @Test
    void largeEndsDoNotMakeASegmentLarge() {
        assertFalse(hull(diagonal(1, 1, 1), diagonal(-1, -1, 1)).isAtLeast(Real.of(1, 2)));
        assertFalse(hull(diagonal(1, 1, 1), diagonal(-1, 1, 1)).isAtLeast(Real.of(1, 2)));
        assertFalse(hull(diagonal(0, 1, 1)).isAtLeast(Real.of(1, 2)));
    }

    @Test
    void aSlopeIsStrictlyPositiveThroughout() {
        assertTrue(hull(diagonal(1, 1, 1), diagonal(2, 2, 1)).rises(FORWARD));
        assertFalse(hull(diagonal(2, 2, 1), diagonal(1, 1, 1)).rises(FORWARD));
        assertFalse(hull(diagonal(0, 0, 1), diagonal(1, 1, 1)).rises(FORWARD));
        // The derivative of t^3 is positive at both ends.
        assertFalse(hull(diagonal(-1, -1, -1), diagonal(1, 1, 1)).rises(FORWARD));
    }

    /** Here det is 1 + t^2 up to sign, for t from -1 to 1, so its one stationary value is 1. */
    @Test
    void anAnchorProvesAnyBoundBelowAStationaryValueAndNoOther() {
        for (int sign : new int[] {1, -1}) {
            Vec up = Vec.of(0, 0, sign);
            Bernstein segment = hull(
                    new Mat(Vec.of(1, -1, 0), Vec.of(1, 1, 0), up), new Mat(Vec.of(1, 1, 0), Vec.of(-1, 1, 0), up));
            assertTrue(segment.isAnchored(new int[] {1, 1}, Real.of(999_999, 1_000_000)));
            for (int a = -12; a <= 12; a++) {
                for (int b = 1 - a; b <= 13; b++) {
                    for (int bound = 1; bound < 50; bound *= 2) {
                        assertFalse(segment.isAnchored(new int[] {a, b}, Real.of(bound)));
                    }
                }
            }
        }
    }

    @Test
    void aSingularAnchorProvesNothing() {
        assertFalse(hull(diagonal(1, 1, 1), diagonal(-1, 1, 1)).isAnchored(new int[] {1, 1}, Real.of(1, 100)));
    }

    @Test
    void concavityIsStrictAndOfTheAbsoluteValue() {
        assertTrue(hull(diagonal(1, 2, 1), diagonal(2, 1, 1)).isConcave(FORWARD));
        assertTrue(hull(diagonal(1, 2, -1), diagonal(2, 1, -1)).isConcave(FORWARD));
        assertFalse(hull(diagonal(1, 1, 1), diagonal(2, 2, 1)).isConcave(FORWARD));
        assertFalse(hull(diagonal(1, 1, 1), diagonal(2, 1, 1)).isConcave(FORWARD));
        // det is concave on both, but does not keep its sign.
        assertFalse(hull(diagonal(1, 2, 1), diagonal(4, -1, 1)).isConcave(FORWARD));
        assertFalse(hull(diagonal(1, 2, 1), diagonal(2, 0, 1)).isConcave(FORWARD));
    }
}
