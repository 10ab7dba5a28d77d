package org.critlat.hull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Edges;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Meter;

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
        Meter.charge(200L * normals.size());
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

    /**
     * The same body with its facets in order of their perimeters. The first facet of a selection is its least, so this
     * puts the basis vectors on small facets, which bounds the determinant more closely.
     */
    public static Body smallFirst(Body body) {
        Polyhedron shape = body.polytope();
        List<double[]> vertices = shape.vertices().stream()
                .map(v -> v.entries().stream().mapToDouble(Real::doubleValue).toArray())
                .toList();
        double[] perimeter = new double[body.size()];
        for (int f = 0; f < perimeter.length; f++) {
            int[] cycle = shape.facets().get(Math.min(f, body.opposite()[f]));
            for (int k = 0; k < cycle.length; k++) {
                double[] p = vertices.get(cycle[k]);
                double[] q = vertices.get(cycle[(k + 1) % cycle.length]);
                perimeter[f] += MathArrays.distance(p, q);
            }
        }
        List<Integer> order = IntStream.range(0, body.size())
                .boxed()
                .sorted(Comparator.comparingDouble(f -> perimeter[f]))
                .toList();
        int[] place = new int[body.size()];
        for (int f = 0; f < place.length; f++) place[order.get(f)] = f;
        UnaryOperator<int[]> renamed =
                facets -> Arrays.stream(facets).map(f -> place[f]).toArray();
        return new Body(
                new Polyhedron(
                        shape.vertices(),
                        order.stream().map(shape.facets()::get).toList()),
                order.stream().map(body.normals()::get).toList(),
                renamed.apply(body.frame()),
                body.toFrame(),
                order.stream().mapToInt(f -> place[body.opposite()[f]]).toArray(),
                order.stream().map(f -> renamed.apply(body.neighbours()[f])).toArray(int[][]::new));
    }
}
