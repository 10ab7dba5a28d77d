package org.critlat.kernel.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.critlat.kernel.shape.Box;

/** Finds the boxes that meet a given one: the box test of the paper's Algorithm 3.1, without trying every facet. */
final class BoxTree {
    /** Node k has children 2k and 2k + 1, and its box is the six numbers from 6k: three lower ends, three upper. */
    private final double[] ends;
    /** The box at each leaf, and -1 at other nodes. */
    private final int[] leaf;

    BoxTree(List<Box> boxes) {
        leaf = new int[4 * boxes.size()];
        ends = new double[6 * leaf.length];
        build(1, new ArrayList<>(IntStream.range(0, boxes.size()).boxed().toList()), boxes);
    }

    private void build(int node, List<Integer> members, List<Box> boxes) {
        int longest = 0;
        for (int axis = 0, at = 6 * node; axis < 3; axis++) {
            ends[at + axis] = Double.POSITIVE_INFINITY;
            ends[at + 3 + axis] = Double.NEGATIVE_INFINITY;
            for (int m : members) {
                ends[at + axis] =
                        Math.min(ends[at + axis], boxes.get(m).get(axis).lo());
                ends[at + 3 + axis] =
                        Math.max(ends[at + 3 + axis], boxes.get(m).get(axis).hi());
            }
            if (ends[at + 3 + axis] - ends[at + axis] > ends[at + 3 + longest] - ends[at + longest]) longest = axis;
        }
        leaf[node] = members.size() == 1 ? members.get(0) : -1;
        if (members.size() == 1) return;
        int axis = longest;
        members.sort(Comparator.comparingDouble(m -> boxes.get(m).get(axis).mid()));
        build(2 * node, members.subList(0, members.size() / 2), boxes);
        build(2 * node + 1, members.subList(members.size() / 2, members.size()), boxes);
    }

    /** Tests the boxes that meet the query, and perhaps some that come within the slack of it, until one passes. */
    boolean anyMeeting(Box query, double slack, IntPredicate test) {
        double x0 = query.x().lo() - slack;
        double y0 = query.y().lo() - slack;
        double z0 = query.z().lo() - slack;
        double x1 = query.x().hi() + slack;
        double y1 = query.y().hi() + slack;
        double z1 = query.z().hi() + slack;
        for (int node = 1; node > 0; ) {
            int at = 6 * node;
            boolean apart = x1 < ends[at]
                    || y1 < ends[at + 1]
                    || z1 < ends[at + 2]
                    || x0 > ends[at + 3]
                    || y0 > ends[at + 4]
                    || z0 > ends[at + 5];
            if (!apart && leaf[node] < 0) {
                node *= 2;
                continue;
            }
            if (!apart && test.test(leaf[node])) return true;
            while (node % 2 == 1) node /= 2;
            if (node > 0) node++;
        }
        return false;
    }
}
