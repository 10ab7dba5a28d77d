package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/**
 * The linear maps that permute a body's normals, or its centred vertices, to within a tolerance: the symmetries that rounded coordinates were
 * meant to have. They only shorten the search and shape an inner body; no proof rests on them.
 */
public final class RoughSymmetries {
    /** A symmetry: where each vector goes, and the matrix that takes it there. */
    public record Motion(int[] permutation, double[] matrix) {}

    private static final double MOST_PAIRS = 4e7;
    private static final double[] GENERIC = {0.5377, 0.3188, 0.7806};

    private final double[][] normals;
    private final double tolerance;
    /** Each normal times the inverse of their second moment, a form that every symmetry keeps. */
    private final double[][] duals;

    private final int[] sorted;
    private final double[] keys;

    private RoughSymmetries(double[][] normals, double tolerance) {
        this.tolerance = tolerance;
        this.normals = normals;
        double[] moment = new double[9];
        for (double[] a : normals) {
            for (int k = 0; k < 9; k++) moment[k] += a[k / 3] * a[k % 3] / normals.length;
        }
        double[] form = Floats.inverse(moment);
        duals = Arrays.stream(normals).map(a -> Floats.image(a, form)).toArray(double[][]::new);
        sorted = IntStream.range(0, normals.length)
                .boxed()
                .sorted(Comparator.comparingDouble(f -> Floats.dot(GENERIC, normals[f])))
                .mapToInt(f -> f)
                .toArray();
        keys = Arrays.stream(sorted)
                .mapToDouble(f -> Floats.dot(GENERIC, normals[f]))
                .toArray();
    }

    /** The symmetries of vectors that span the space; only the identity if too many look alike to try. */
    public static List<Motion> of(double[][] normals, double tolerance) {
        return new RoughSymmetries(normals, tolerance).all();
    }

    private List<Motion> all() {
        int i = largest(Arrays.stream(normals).mapToDouble(Floats::norm).toArray());
        int j = largest(Arrays.stream(normals)
                .mapToDouble(a -> Floats.norm(Floats.cross(normals[i], a)))
                .toArray());
        double[] across = Floats.cross(normals[i], normals[j]);
        int k = largest(Arrays.stream(normals)
                .mapToDouble(a -> Math.abs(Floats.dot(across, a)))
                .toArray());
        double[] back = Floats.inverse(Floats.ofRows(normals[i], normals[j], normals[k]));
        int[] seconds = like(j);
        int[] thirds = like(k);
        List<Motion> group = new ArrayList<>();
        int[] firsts = like(i);
        if ((double) firsts.length * seconds.length > MOST_PAIRS) return trivial();
        for (int x : firsts) {
            Meter.charge(10L * seconds.length);
            for (int y : seconds) {
                if (!isLike(x, y, i, j)) continue;
                Meter.charge(10L * thirds.length);
                for (int z : thirds) {
                    if (!isLike(x, z, i, k) || !isLike(y, z, j, k)) continue;
                    double[] map = Floats.multiply(back, Floats.ofRows(normals[x], normals[y], normals[z]));
                    int[] image = image(map);
                    if (image != null) group.add(new Motion(image, map));
                }
            }
        }
        return group.isEmpty() ? trivial() : group;
    }

    private List<Motion> trivial() {
        return List.of(new Motion(IntStream.range(0, normals.length).toArray(), Floats.identity()));
    }

    private int[] like(int facet) {
        return IntStream.range(0, normals.length)
                .filter(f -> isLike(f, f, facet, facet))
                .toArray();
    }

    private boolean isLike(int f, int g, int i, int j) {
        return Math.abs(Floats.dot(normals[f], duals[g]) - Floats.dot(normals[i], duals[j])) < 100 * tolerance;
    }

    /** Null unless every normal goes to another, and no two to the same. */
    private int @Nullable [] image(double[] map) {
        Meter.charge(normals.length);
        int[] image = new int[normals.length];
        boolean[] taken = new boolean[normals.length];
        for (int f = 0; f < image.length; f++) {
            image[f] = nearest(Floats.image(normals[f], map));
            if (image[f] < 0 || taken[image[f]]) return null;
            taken[image[f]] = true;
        }
        return image;
    }

    private int nearest(double[] normal) {
        double key = Floats.dot(GENERIC, normal);
        int at = Arrays.binarySearch(keys, key - tolerance);
        int nearest = -1;
        double least = tolerance;
        for (at = at < 0 ? ~at : at; at < keys.length && keys[at] < key + tolerance; at++) {
            Meter.charge(100);
            double distance = Floats.norm(Floats.plus(normal, -1, normals[sorted[at]]));
            if (distance < least) {
                least = distance;
                nearest = sorted[at];
            }
        }
        return nearest;
    }

    private static int largest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }
}
