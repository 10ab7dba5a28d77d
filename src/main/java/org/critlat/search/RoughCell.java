package org.critlat.search;

import java.util.ArrayList;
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

    /** Bases of the face-centred and the body-centred cubic lattice. */
    private static final double[][] ROUND = {{0, 1, 1, 1, 0, 1, 1, 1, 0}, {-1, 1, 1, 1, -1, 1, 1, 1, -1}};

    private static final double[][] ROUND_INVERSE = {Floats.inverse(ROUND[0]), Floats.inverse(ROUND[1])};

    private double[] origin = new double[9];
    private final List<double[]> directions = new ArrayList<>();
    private final List<Inequality> inequalities = new ArrayList<>();
    private final double[][] vertices;
    private final List<Vertex<double[]>> incidences;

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
        incidences = cut.vertices();
        vertices = new double[incidences.size()][];
        for (int v = 0; v < vertices.length; v++)
            vertices[v] = incidences.get(v).point();
    }

    double[][] vertices() {
        return vertices;
    }

    /** The stationary points of the faces' affine hulls that could be local minima. */
    List<double[]> faceMinima() {
        List<double[]> minima = new ArrayList<>();
        if (vertices.length >= MOST_VERTICES) return minima;
        for (FaceLattice.Face face :
                FaceLattice.lowFaces(incidences.stream().map(Vertex::walls).toList())) {
            if (face.dimension() == 0) continue;
            double[][] corners =
                    face.vertices().stream().mapToObj(v -> vertices[v]).toArray(double[][]::new);
            double[] w = FaceMinimum.find(corners, face.dimension());
            if (w != null && inequalities.stream().allMatch(i -> i.value(w) < 1e-9)) minima.add(w);
        }
        return minima;
    }

    /**
     * A lower bound on |det|, to second order about the centre C. With W = (I + Y) C, det W / det C is at least
     * 1 + tr Y - |S|^2 / 2 - (|Y|^2 / 3)^(3/2), where S is the symmetric part of Y in any metric. That is concave, so
     * the vertices decide. In the metric that makes C like a sphere's lattice, Y is mostly a rotation and S is small.
     */
    double lowerBound(TestSet kind) {
        double[] centre = Floats.mean(vertices);
        int metric = kind == TestSet.FIRST ? 0 : 1;
        double[] right = Floats.multiply(Floats.inverse(centre), ROUND[metric]);
        double least = 0;
        for (double[] v : vertices) {
            double[] y = Floats.multiply(ROUND_INVERSE[metric], Floats.multiply(Floats.plus(v, -1, centre), right));
            double square = Floats.dot(y, y);
            double twisted = y[0] * y[0] + y[4] * y[4] + y[8] * y[8] + 2 * (y[1] * y[3] + y[2] * y[6] + y[5] * y[7]);
            least = Math.min(least, y[0] + y[4] + y[8] - (square + twisted) / 4 - square / 3 * Math.sqrt(square / 3));
        }
        return Math.abs(Floats.det(centre)) * (1 + least);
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
        for (int k = 0; k < slopes.length; k++) {
            if (slopes[k] != 0) directions.set(k, Floats.plus(directions.get(k), -slopes[k], step));
        }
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
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 3; k++) e[3 * i + k] = u[i] * normal[k];
        }
        return e;
    }

    /** coefficients . W <= bound. */
    private record Inequality(double[] coefficients, double bound) implements DoubleDescription.Wall<double[]> {
        double value(double[] w) {
            double[] e = coefficients;
            return (e[0] * w[0] + e[1] * w[1] + e[2] * w[2])
                    + (e[3] * w[3] + e[4] * w[4] + e[5] * w[5])
                    + (e[6] * w[6] + e[7] * w[7] + e[8] * w[8] - bound);
        }

        @Override
        public int side(double[] w) {
            double value = value(w);
            return value > TIGHT ? 1 : value < -TIGHT ? -1 : 0;
        }

        @Override
        public double[] crossing(double[] inside, double[] outside) {
            double low = value(inside);
            double share = low / (low - value(outside));
            double[] between = new double[9];
            for (int k = 0; k < 9; k++) between[k] = inside[k] + share * (outside[k] - inside[k]);
            return between;
        }
    }
}
