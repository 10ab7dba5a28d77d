package org.critlat.hull;

import java.util.List;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Edges;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;

/** Chooses the frame of a body. The checker accepts any. */
public final class Frames {
    private Frames() {}

    /** A symmetric polytope with sorted vertices, in a frame in which no normal has a coordinate much above 1. */
    public static Body round(Polyhedron difference) {
        int[] around = new Edges(difference).around(difference.facets().get(0));
        return Body.of(difference, normals -> {
            int[] frame = {0, around[0], around[1]};
            while (improve(frame, normals)) {
                // Each exchange multiplies the frame's determinant by more than 1, so this ends.
            }
            if (Body.matrix(frame, normals).det().signum() < 0)
                frame[2] = normals.indexOf(normals.get(frame[2]).negate());
            return frame;
        });
    }

    private static boolean improve(int[] frame, List<Vec> normals) {
        Mat back = Body.matrix(frame, normals).inverse();
        double best = 1.01;
        int axis = -1;
        int facet = -1;
        for (int f = 0; f < normals.size(); f++) {
            for (int i = 0; i < 3; i++) {
                Interval value = back.row(i).box().dot(normals.get(f).box());
                if (!(value.hi() - value.lo() < 1e-3))
                    value = back.row(i).dot(normals.get(f)).interval();
                double size = Double.isNaN(value.mid()) ? Double.MAX_VALUE : Math.abs(value.mid());
                if (size > best) {
                    best = size;
                    axis = i;
                    facet = f;
                }
            }
        }
        if (axis >= 0) frame[axis] = facet;
        return axis >= 0;
    }
}
