package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.shape.Mat;
import org.jspecify.annotations.Nullable;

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
        Set<List<Integer>> seen = new HashSet<>(List.of(key(group.get(0))));
        for (int i = 0; i < group.size(); i++) {
            for (int[] step : steps) {
                int[] product = Arrays.stream(group.get(i)).map(f -> step[f]).toArray();
                if (seen.add(key(product))) group.add(product);
            }
        }
        return group;
    }

    /**
     * Generators of the whole group, the point reflection apart. A symmetry is fixed by where it sends one corner of
     * one facet and by its orientation, so each such image is followed through the face lattice and then tested exactly.
     */
    public static List<int[]> generators(Body body) {
        List<int[]> generators = new ArrayList<>();
        List<int[]> group = group(generators, body.opposite());
        for (int f = 0; f < body.size(); f++) {
            for (int k = 0; k < 2 * body.neighbours()[f].length; k++) {
                int[] image = follow(body.neighbours(), f, k / 2, k % 2 == 0 ? 1 : -1);
                if (image == null || group.stream().anyMatch(known -> Arrays.equals(known, image))) continue;
                if (isSymmetry(body, image)) {
                    generators.add(image);
                    group = group(generators, body.opposite());
                }
            }
        }
        return generators;
    }

    /** The automorphism of the face lattice, if any, that sends edge 0 of facet 0 to the given edge. */
    private static int @Nullable [] follow(int[][] neighbours, int facet, int edge, int turn) {
        if (neighbours[facet].length != neighbours[0].length) return null;
        int[] image = new int[neighbours.length];
        Arrays.fill(image, -1);
        image[0] = facet;
        List<int[]> reached = new ArrayList<>(List.of(new int[] {0, 0, edge}));
        for (int i = 0; i < reached.size(); i++) {
            int f = reached.get(i)[0];
            int[] from = neighbours[f];
            int[] to = neighbours[image[f]];
            if (from.length != to.length) return null;
            for (int k = 0; k < from.length; k++) {
                int g = from[(reached.get(i)[1] + k) % from.length];
                int h = to[Math.floorMod(reached.get(i)[2] + turn * k, to.length)];
                if (image[g] < 0) {
                    image[g] = h;
                    reached.add(new int[] {g, indexOf(neighbours[g], f), indexOf(neighbours[h], image[f])});
                } else if (image[g] != h) {
                    return null;
                }
            }
        }
        return image;
    }

    private static int indexOf(int[] list, int value) {
        int at = 0;
        while (list[at] != value) at++;
        return at;
    }

    private static List<Integer> key(int[] permutation) {
        return Arrays.stream(permutation).boxed().toList();
    }
}
