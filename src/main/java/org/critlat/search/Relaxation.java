package org.critlat.search;

import java.util.Arrays;
import java.util.Objects;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.work.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Step R0 and a lower bound on the determinant, in one small linear program. One instance serves one thread.
 *
 * <p>The determinant is affine in each basis vector, so over a product of three polygons it is a mixture of its values
 * at triples of corners. The program finds the least such mixture whose mean basis puts every other placed point in
 * its patch, and pays a steep price for missing. Its dual solution is the multipliers of a leaf of the proof.
 *
 * <p>Rows come in fours, one group for each placed point from position 3: three coordinates, and the weights of the
 * patch's corners adding up to 1. The last row adds up the weights of the triples.
 */
final class Relaxation {
    private static final double PRICE = 200;
    private static final int MOST_ROWS = 25;
    private static final int MOST_STEPS = 150;
    private static final int TRIPLE = 0;
    private static final int NO_TRIPLE = -1;
    private static final int LOST = -2;

    /** What a triple costs once a cut has taken one of its corners away. */
    private static final double STALE = 5;

    private final double[] inverse = new double[MOST_ROWS * MOST_ROWS];
    private final double[] amount = new double[MOST_ROWS];
    private final double[] dual = new double[MOST_ROWS];
    private final double[] column = new double[MOST_ROWS];
    private final double[] step = new double[MOST_ROWS];
    private final int[] tripleInRow = new int[MOST_ROWS];

    /** For each row that has a triple, its nine entries. */
    private final double[] triples = new double[9 * MOST_ROWS];

    private double[] @Nullable [] solved = {};
    private int side;
    private final double[][] corners = new double[9][];
    private final int[][] coordinates = new int[6][];
    private final Triples cheapest = new Triples();
    private final double[] pull = new double[9];

    /** The entries of the triple that is about to enter. */
    private final double[] triple = new double[9];

    private int groups;
    private int rows;
    private double bound;
    private double value;
    // The column about to enter: its reduced cost, its group (-1 for a triple, -2 for a slack) and its index.
    private double gain;
    private int enteringGroup;
    private int entering;

    /**
     * Works until sign * det is shown to exceed the target on the region, or cannot be.
     *
     * @param patches by position, null where nothing is placed; the first three are placed
     * @param thorough whether to go on to the optimum even when the outcome is clear
     * @param parent the program of a region that holds this one, to go on from where it stopped
     * @return whether {@link #multipliers} prove a bound above the target
     */
    boolean exceeds(
            TestSet kind,
            double[] @Nullable [] patches,
            int sign,
            double target,
            boolean thorough,
            @Nullable Relaxation parent) {
        load(kind, patches, sign);
        if (parent != null && parent.side == sign) {
            resume(parent);
            if (improve(target, thorough)) return true;
            if (!thorough || Arrays.stream(tripleInRow).noneMatch(state -> state == LOST)) return false;
            load(kind, patches, sign);
        }
        start();
        return improve(target, thorough);
    }

    private boolean improve(double target, boolean thorough) {
        for (int i = 0; i < MOST_STEPS; i++) {
            // A guess at the cheapest triple makes the bound too high, so all are tried before it is believed.
            price(cheapest.areFew());
            if (!cheapest.areFew() && (bound > target || gain > -1e-13)) price(true);
            if (bound > target && (!thorough || bound - target > 0.2 * (value - target))) return true;
            if (!thorough && value < target) return false;
            if (gain > -1e-13 || !pivot()) break;
        }
        price(true);
        return bound > target;
    }

    /** Whether the points that this program has placed from position 3 have the same patches in another region. */
    @SuppressWarnings("ReferenceEquality")
    boolean leadsTo(double[] @Nullable [] patches) {
        for (int position = 3; position < solved.length; position++) {
            if (solved[position] != null && solved[position] != patches[position]) return false;
        }
        return solved.length == patches.length;
    }

    /** The sign of the determinant at the polygons' centres. */
    static int likelySign(double[] @Nullable [] patches) {
        double[] centres = new double[9];
        for (int i = 0; i < 3; i++) {
            double[] mid = Objects.requireNonNull(patches[i]);
            for (int k = 0; k < mid.length; k++) centres[3 * i + k % 3] += mid[k];
        }
        return Floats.det(centres) < 0 ? -1 : 1;
    }

    /** The lower bound on sign * det that the multipliers give. */
    double bound() {
        return bound;
    }

    /** Three for each position from 3, to go with weight 1 on sign * det. */
    double[] multipliers() {
        double[] y = new double[3 * (solved.length - 3)];
        for (int position = 3, g = 0; position < solved.length; position++) {
            for (int k = 0; k < 3 && solved[position] != null; k++) y[3 * position - 9 + k] = -dual[4 * g + k];
            if (solved[position] != null) g++;
        }
        return y;
    }

    /** The bases of the optimal mixture: nine entries each, then the weight. */
    double[][] mixture() {
        double[][] parts = new double[rows][];
        int count = 0;
        for (int r = 0; r < rows; r++) {
            if (tripleInRow[r] == NO_TRIPLE) continue;
            parts[count] = new double[10];
            System.arraycopy(triples, 9 * r, parts[count], 0, 9);
            parts[count++][9] = Math.max(0, amount[r]);
        }
        return Arrays.copyOf(parts, count);
    }

    private void keep(int row, boolean isTriple) {
        tripleInRow[row] = isTriple ? TRIPLE : NO_TRIPLE;
        if (isTriple) System.arraycopy(triple, 0, triples, 9 * row, 9);
    }

    private void load(TestSet kind, double[] @Nullable [] patches, int sign) {
        solved = patches;
        side = sign;
        groups = 0;
        for (int position = 0; position < patches.length; position++) {
            double[] patch = patches[position];
            if (patch == null) continue;
            if (position >= 3) coordinates[groups++] = kind.point(position);
            corners[position < 3 ? position : 2 + groups] = patch;
        }
        rows = 4 * groups + 1;
        cheapest.load(corners[0], corners[1], corners[2], sign);
        Arrays.fill(inverse, 0, rows * rows, 0);
        Arrays.fill(dual, 0);
        Arrays.fill(tripleInRow, NO_TRIPLE);
    }

    /** The first corner of everything is feasible, with slacks taking up the misses. */
    private void start() {
        cheapest.copyTo(triple);
        fillColumn(-1, 0);
        int last = rows - 1;
        dual[last] = side * Floats.det(triple);
        for (int r = 0; r < last; r++) {
            boolean slack = r % 4 < 3;
            double sense = slack && column[r] > 0 ? -1 : 1;
            inverse[r * rows + r] = sense;
            inverse[r * rows + last] = -sense * column[r];
            amount[r] = slack ? Math.abs(column[r]) : 1;
            dual[r] = slack ? sense * PRICE : 0;
            dual[last] -= dual[r] * column[r];
        }
        inverse[last * rows + last] = 1;
        amount[last] = 1;
        keep(last, true);
    }

    /** The parent's solution stays feasible: slacks take up the misses of new points, and lost triples turn dear. */
    private void resume(Relaxation parent) {
        int[] moved = new int[parent.rows];
        for (int position = 3, g = 0, old = 0; position < solved.length; position++) {
            for (int k = 0; k < 4 && parent.solved[position] != null; k++) moved[old++] = 4 * g + k;
            if (solved[position] != null) g++;
        }
        moved[parent.rows - 1] = rows - 1;
        for (int r = 0; r < parent.rows; r++) {
            int row = moved[r];
            for (int k = 0; k < parent.rows; k++) inverse[row * rows + moved[k]] = parent.inverse[r * parent.rows + k];
            amount[row] = parent.amount[r];
            dual[row] = parent.dual[r];
            tripleInRow[row] = parent.tripleInRow[r];
            System.arraycopy(parent.triples, 9 * r, triples, 9 * row, 9);
        }
        for (int position = 3, g = 0; position < solved.length; position++) {
            if (solved[position] != null && parent.solved[position] == null) addGroup(g);
            if (solved[position] != null) g++;
        }
        for (int r = 0; r < rows; r++) {
            if (tripleInRow[r] < 0 || isCurrent(r)) continue;
            tripleInRow[r] = LOST;
            for (int k = 0; k < rows; k++) dual[k] += STALE * inverse[r * rows + k];
        }
    }

    private void addGroup(int g) {
        int[] u = coordinates[g];
        for (int k = 0; k < 4; k++) {
            int row = 4 * g + k;
            amount[row] = k == 3 ? 1 : 0;
            dual[row] = 0;
            inverse[row * rows + row] = 1;
        }
        for (int k = 0; k < 3; k++) {
            int row = 4 * g + k;
            for (int r = 0; r < rows; r++) {
                if (tripleInRow[r] == NO_TRIPLE) continue;
                int at = 9 * r + k;
                double miss = u[0] * triples[at] + u[1] * triples[at + 3] + u[2] * triples[at + 6] - corners[3 + g][k];
                amount[row] -= miss * amount[r];
                for (int c = 0; c < rows; c++) inverse[row * rows + c] -= miss * inverse[r * rows + c];
            }
            double sense = amount[row] < 0 ? -1 : 1;
            amount[row] *= sense;
            for (int c = 0; c < rows; c++) {
                inverse[row * rows + c] *= sense;
                dual[c] += PRICE * inverse[row * rows + c];
            }
        }
    }

    private boolean isCurrent(int row) {
        for (int i = 0; i < 3; i++) {
            double[] p = corners[i];
            int at = 9 * row + 3 * i;
            int k = 0;
            while (k < p.length && (p[k] != triples[at] || p[k + 1] != triples[at + 1] || p[k + 2] != triples[at + 2]))
                k += 3;
            if (k == p.length) return false;
        }
        return true;
    }

    /** Points are measured from the first corner of their patch, which keeps small patches well conditioned. */
    private void fillColumn(int group, int index) {
        Arrays.fill(column, 0, rows, 0);
        if (group == -2) {
            column[index] = Math.signum(dual[index]);
        } else if (group >= 0) {
            double[] patch = corners[3 + group];
            for (int k = 0; k < 3; k++) column[4 * group + k] = patch[k] - patch[index + k];
            column[4 * group + 3] = 1;
        } else {
            for (int g = 0; g < groups; g++) {
                int[] u = coordinates[g];
                for (int k = 0; k < 3; k++) {
                    column[4 * g + k] =
                            u[0] * triple[k] + u[1] * triple[3 + k] + u[2] * triple[6 + k] - corners[3 + g][k];
                }
            }
            column[rows - 1] = 1;
        }
    }

    /** Finds the entering column, and the bound that the present duals prove. */
    private void price(boolean allTriples) {
        Meter.charge(2L * rows * rows);
        Arrays.fill(pull, 0);
        gain = 0;
        value = dual[rows - 1];
        bound = 0;
        double offset = 0;
        for (int g = 0; g < groups; g++) {
            double[] patch = corners[3 + g];
            double x = dual[4 * g];
            double y = dual[4 * g + 1];
            double z = dual[4 * g + 2];
            double first = x * patch[0] + y * patch[1] + z * patch[2];
            double least = 0;
            int where = 0;
            for (int k = 3; k < patch.length; k += 3) {
                double level = x * patch[k] + y * patch[k + 1] + z * patch[k + 2] - first;
                if (level < least) {
                    least = level;
                    where = k;
                }
            }
            offset += first;
            for (int i = 0; i < 3; i++) {
                pull[3 * i] += coordinates[g][i] * x;
                pull[3 * i + 1] += coordinates[g][i] * y;
                pull[3 * i + 2] += coordinates[g][i] * z;
            }
            bound += least;
            value += dual[4 * g + 3];
            offer(least - dual[4 * g + 3], g, where);
            for (int r = 4 * g; r < 4 * g + 3; r++) offer(PRICE * (1 + 1e-9) - Math.abs(dual[r]), -2, r);
        }
        double least = allTriples ? cheapest.least(pull) : cheapest.low(pull);
        cheapest.copyTo(triple);
        bound += least + offset;
        offer(least + offset - dual[rows - 1], -1, 0);
        if (gain > -1e-10 && value - bound < 1e-12 * (1 + Math.abs(offset))) gain = 0;
    }

    private void offer(double reducedCost, int group, int index) {
        if (reducedCost < gain) {
            gain = reducedCost;
            enteringGroup = group;
            entering = index;
        }
    }

    private boolean pivot() {
        fillColumn(enteringGroup, entering);
        int from = enteringGroup == -1 ? 0 : enteringGroup == -2 ? entering : 4 * enteringGroup;
        int to = enteringGroup == -1 ? rows : enteringGroup == -2 ? from + 1 : from + 4;
        int leaving = -1;
        double ratio = Double.POSITIVE_INFINITY;
        for (int r = 0; r < rows; r++) {
            double sum = 0;
            for (int k = from; k < to; k++) sum += inverse[r * rows + k] * column[k];
            step[r] = sum;
            // The small term favours large pivots among ties.
            if (sum > 1e-11 && amount[r] + 1e-14 < ratio * sum) {
                ratio = (amount[r] + 1e-14) / sum;
                leaving = r;
            }
        }
        if (leaving < 0) return false;
        double scale = 1 / step[leaving];
        double moved = amount[leaving] * scale;
        for (int k = 0; k < rows; k++) {
            column[k] = inverse[leaving * rows + k] * scale;
            dual[k] += gain * column[k];
        }
        for (int r = 0; r < rows; r++) {
            double factor = step[r];
            if (factor == 0) continue;
            amount[r] = Math.max(0, amount[r] - factor * moved);
            for (int k = 0; k < rows; k++) inverse[r * rows + k] -= factor * column[k];
        }
        System.arraycopy(column, 0, inverse, leaving * rows, rows);
        amount[leaving] = moved;
        keep(leaving, enteringGroup == -1);
        return true;
    }
}
