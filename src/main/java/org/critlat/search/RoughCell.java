package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.critlat.geometry.DoubleDescription;
import org.critlat.geometry.DoubleDescription.Vertex;
import org.critlat.geometry.FaceLattice;
import org.critlat.geometry.TestSet;

/** A selection's cell in floating point: step R1, then the cuts of step R0. */
final class RoughCell {
    private static final double TIGHT = 1e-11;
    /** Rounding can confuse the incidences of a very thin cell and multiply its vertices; then it is cut no further. */
    private static final int MOST_VERTICES = 4000;

    private double[] origin = new double[9];
    private final List<double[]> directions = new ArrayList<>();
    private final List<Inequality> inequalities = new ArrayList<>();
    private final double[][] vertices;
    private final List<BitSet> walls = new ArrayList<>();

    RoughCell(Model model, TestSet kind, int[] facets) {
        for (int k = 0; k < 9; k++) {
            directions.add(new double[9]);
            directions.get(k)[k] = 1;
        }
        for (int position = 0; position < kind.size(); position++) {
            solve(coefficients(kind.point(position), model.normals()[facets[position]]));
        }
        for (int position = 0; position < kind.size(); position++) {
            for (double[] wall : model.walls()[facets[position]]) {
                inequalities.add(new Inequality(coefficients(kind.point(position), wall), 0));
            }
        }
        DoubleDescription<double[]> cut = new DoubleDescription<>(simplex(), inequalities.size());
        for (int w = 0; w < inequalities.size() && cut.vertices().size() < MOST_VERTICES; w++) {
            cut.cut(w, inequalities.get(w));
        }
        vertices = cut.vertices().stream().map(Vertex::point).toArray(double[][]::new);
        cut.vertices().forEach(v -> walls.add(v.walls()));
    }

    double[][] vertices() {
        return vertices;
    }

    /** The stationary points of the faces' affine hulls that could be local minima. */
    List<double[]> faceMinima() {
        List<double[]> minima = new ArrayList<>();
        if (vertices.length >= MOST_VERTICES) return minima;
        for (FaceLattice.Face face : FaceLattice.lowFaces(walls)) {
            if (face.dimension() == 0) continue;
            double[][] corners = face.vertices().stream().mapToObj(v -> vertices[v]).toArray(double[][]::new);
            double[] w = FaceMinimum.find(corners, face.dimension());
            if (w != null && inequalities.stream().allMatch(i -> i.value(w) < 1e-9)) minima.add(w);
        }
        return minima;
    }

    /**
     * A lower bound on |det|, to second order about the centre C. With W = (I + Y) C, det W / det C is 1 + tr Y plus
     * terms of at most |Y|^2 / 2 and (|Y|^2 / 3)^(3/2) in the Frobenius norm.
     */
    double lowerBound() {
        double[] centre = Floats.mean(vertices);
        double[] inverse = Floats.inverse(centre);
        double trace = 0;
        double square = 0;
        for (double[] v : vertices) {
            double[] y = Floats.multiply(Floats.plus(v, -1, centre), inverse);
            trace = Math.min(trace, y[0] + y[4] + y[8]);
            square = Math.max(square, Floats.dot(y, y));
        }
        return Math.abs(Floats.det(centre)) * (1 + trace - square / 2 - square / 3 * Math.sqrt(square / 3));
    }

    /** An equation that nearly depends on the others is kept as two inequalities, to avoid a small pivot. */
    private void solve(double[] equation) {
        double[] slopes = new double[directions.size()];
        int pivot = 0;
        for (int k = 0; k < slopes.length; k++) {
            slopes[k] = Floats.dot(equation, directions.get(k));
            if (Math.abs(slopes[k]) > Math.abs(slopes[pivot])) pivot = k;
        }
        if (Math.abs(slopes[pivot]) < 1e-3) {
            inequalities.add(new Inequality(equation, 1));
            inequalities.add(new Inequality(Floats.times(-1, equation), -1));
            return;
        }
        double[] step = Floats.times(1 / slopes[pivot], directions.get(pivot));
        origin = Floats.plus(origin, 1 - Floats.dot(equation, origin), step);
        for (int k = 0; k < slopes.length; k++) directions.set(k, Floats.plus(directions.get(k), -slopes[k], step));
        directions.remove(pivot);
    }

    /** The parameters are entries of a basis in the body, so between -1 and 1. */
    private List<double[]> simplex() {
        double[] low = origin;
        for (double[] d : directions) low = Floats.plus(low, -1.5, d);
        List<double[]> corners = new ArrayList<>(List.of(low));
        for (double[] d : directions) corners.add(Floats.plus(low, 3.0 * directions.size(), d));
        return corners;
    }

    private static double[] coefficients(int[] u, double[] normal) {
        double[] e = new double[9];
        Arrays.setAll(e, k -> u[k / 3] * normal[k % 3]);
        return e;
    }

    /** coefficients . W <= bound. */
    private record Inequality(double[] coefficients, double bound) implements DoubleDescription.Wall<double[]> {
        double value(double[] w) {
            return Floats.dot(coefficients, w) - bound;
        }

        @Override
        public int side(double[] w) {
            double value = value(w);
            return value > TIGHT ? 1 : value < -TIGHT ? -1 : 0;
        }

        @Override
        public double[] crossing(double[] inside, double[] outside) {
            double low = value(inside);
            return Floats.plus(inside, low / (low - value(outside)), Floats.plus(outside, -1, inside));
        }
    }
}
