package org.critlat.hull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.critlat.kernel.cell.Symmetries;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/** Finds the symmetries of a body, which the checker only confirms. */
public final class Automorphisms {
    private Automorphisms() {}

    /**
     * Generators of the whole group, the point reflection apart. A symmetry is fixed by where it sends one corner of
     * one facet and by its orientation, so each such image is followed through the face lattice and then tested exactly.
     */
    public static List<int[]> generators(Body body) {
        List<int[]> images = new ArrayList<>();
        for (int f = 0; f < body.size(); f++) {
            for (int k = 0; k < 2 * body.neighbours()[f].length; k++) {
                int[] image = follow(body.neighbours(), f, k / 2, k % 2 == 0 ? 1 : -1);
                if (image != null) images.add(image);
            }
        }
        Predicate<int[]> isSymmetry = image -> {
            Meter.charge(1000L * body.size());
            return Symmetries.isSymmetry(body, image);
        };
        return generators(images, isSymmetry, body.opposite());
    }

    /** Those of some permutations that pass a test, and are no products of earlier ones and the point reflection. */
    public static List<int[]> generators(List<int[]> permutations, Predicate<int[]> test, int[] opposite) {
        List<int[]> generators = new ArrayList<>();
        List<int[]> group = Symmetries.group(generators, opposite);
        for (int[] image : permutations) {
            if (group.stream().anyMatch(known -> Arrays.equals(known, image)) || !test.test(image)) continue;
            generators.add(image);
            group = Symmetries.group(generators, opposite);
        }
        return generators;
    }

    /** The automorphism of the face lattice, if any, that sends edge 0 of facet 0 to the given edge. */
    private static int @Nullable [] follow(int[][] neighbours, int facet, int edge, int turn) {
        if (neighbours[facet].length != neighbours[0].length) return null;
        Meter.charge(neighbours.length);
        int[] image = new int[neighbours.length];
        Arrays.fill(image, -1);
        image[0] = facet;
        List<int[]> reached = new ArrayList<>(List.of(new int[] {0, 0, edge}));
        for (int i = 0; i < reached.size(); i++) {
            Meter.charge(100);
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
}
