package org.critlat.kernel.cell;

import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;

/** A facet of the difference body for each point of a test set. */
public record Selection(TestSet kind, List<Integer> facets) {
    /** Takes the first {@code kind.size()} facets of the array. */
    public static Selection of(TestSet kind, int[] facets) {
        return new Selection(kind, Arrays.stream(facets, 0, kind.size()).boxed().toList());
    }

    /** The equation that puts a test point on the plane with the given normal, as coefficients of the basis. */
    public Mat equation(int position, Vec normal) {
        Vec u = kind.vector(position);
        return new Mat(normal.scale(u.x()), normal.scale(u.y()), normal.scale(u.z()));
    }
}
