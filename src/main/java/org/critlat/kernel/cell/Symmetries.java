package org.critlat.kernel.cell;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.work.Meter;

/** Linear maps of the difference body onto itself, known by how they permute its facets. */
public final class Symmetries {
    private Symmetries() {}

    /** The matrix that takes the normal of each frame facet to the normal of its image. */
    public static Mat matrix(Body body, int[] permutation) {
        return Mat.of(Arrays.stream(body.frame())
                        .mapToObj(f -> body.normals().get(permutation[f]))
                        .toList())
                .transpose();
    }

    /** Whether this is a permutation of the facets, and one linear map carries every normal to its image. */
    public static boolean isSymmetry(Body body, int[] permutation) {
        int[] sorted = permutation.clone();
        Arrays.sort(sorted);
        if (!Arrays.equals(sorted, IntStream.range(0, body.size()).toArray())) return false;
        Mat map = matrix(body, permutation);
        for (int f = 0; f < permutation.length; f++) {
            if (!map.apply(body.normals().get(f))
                    .subtract(body.normals().get(permutation[f]))
                    .isZero()) return false;
        }
        return true;
    }

    /** All products of the given permutations and the point reflection, the identity first. */
    public static List<int[]> group(List<int[]> generators, int[] opposite) {
        List<int[]> steps = new ArrayList<>(generators);
        steps.add(opposite);
        List<int[]> group =
                new ArrayList<>(List.of(IntStream.range(0, opposite.length).toArray()));
        Set<IntBuffer> seen = new HashSet<>(List.of(IntBuffer.wrap(group.get(0))));
        for (int i = 0; i < group.size(); i++) {
            for (int[] step : steps) {
                Meter.charge(10L * step.length);
                int[] product = new int[step.length];
                for (int f = 0; f < product.length; f++) product[f] = step[group.get(i)[f]];
                if (seen.add(IntBuffer.wrap(product))) group.add(product);
            }
        }
        return group;
    }
}
