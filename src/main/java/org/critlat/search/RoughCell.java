package org.critlat.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.cell.FaceLattice;
import org.critlat.kernel.cell.TestSet;

/** A selection's cell in floating point: step R1, then the cuts of step R0. One instance serves one thread, cell after cell. */
final class RoughCell {
    /** Bases of the face-centred and the body-centred cubic lattice. */
    private static final double[][] ROUND = {{0, 1, 1, 1, 0, 1, 1, 1, 0}, {-1, 1, 1, 1, -1, 1, 1, 1, -1}};

    private static final double[][] ROUND_INVERSE = {Floats.inverse(ROUND[0]), Floats.inverse(ROUND[1])};

    private final Model model;
    private final Clipper clipper = new Clipper();
    /** The affine space of R1: its origin, then its directions. Each parameter is an entry of the basis. */
    private final double[][] space = new double[Clipper.WIDTH + 1][9];
    /** The same for one test point, three coordinates each. */
    private final double[] point = new double[3 * space.length];

    private final double[] slopes = new double[Clipper.WIDTH];
    private int dimension;
    private double[][] vertices = {};

    RoughCell(Model model) {
        this.model = model;
    }

    /** Becomes the cell of a selection, and returns its vertices. */
    double[][] build(TestSet kind, int[] facets) {
        for (double[] row : space) Arrays.fill(row, 0);
        for (int i = 0; i < 3; i++) plane(i, model.normals()[facets[i]]);
        dimension = Clipper.WIDTH;
        int unsolved = 0;
        for (int position = 3; position < kind.size(); position++) {
            if (!solve(kind.point(position), model.normals()[facets[position]])) unsolved |= 1 << position;
        }
        clipper.reset(dimension);
        for (int position = 0; position < kind.size(); position++) {
            follow(kind.point(position));
            for (double[] wall : model.walls()[facets[position]]) clipper.cut(level(wall, 1), slopes);
            for (int side = -1; side <= 1 && (unsolved >> position & 1) == 1; side += 2) {
                clipper.cut(level(model.normals()[facets[position]], side) - side, slopes);
            }
        }
        vertices = new double[clipper.vertices()][];
        for (int v = 0; v < vertices.length; v++) {
            vertices[v] = space[0].clone();
            for (int d = 0; d < dimension; d++) Floats.add(vertices[v], clipper.coordinate(v, d), space[1 + d]);
        }
        return vertices;
    }

    /** The stationary points of the faces' affine hulls that could be local minima. They may lie outside the cell. */
    List<double[]> faceMinima() {
        List<double[]> minima = new ArrayList<>();
        if (clipper.isOverfull()) return minima;
        for (FaceLattice.Face face : FaceLattice.lowFaces(clipper.incidences())) {
            if (face.dimension() == 0) continue;
            double[][] corners = new double[face.vertices().cardinality()][];
            for (int i = 0, v = -1; i < corners.length; i++) {
                v = face.vertices().nextSetBit(v + 1);
                corners[i] = vertices[v];
            }
            double[] w = FaceMinimum.find(corners, face.dimension());
            if (w != null) minima.add(w);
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
        return Floats.volume(centre) * (1 + least);
    }

    /** Puts a basis vector on its plane, with its two other coordinates as parameters. */
    private void plane(int i, double[] normal) {
        int pivot = 0;
        for (int k = 1; k < 3; k++) pivot = Math.abs(normal[k]) > Math.abs(normal[pivot]) ? k : pivot;
        space[0][3 * i + pivot] = 1 / normal[pivot];
        for (int d = 1; d <= 2; d++) {
            int free = (pivot + d) % 3;
            space[2 * i + d][3 * i + free] = 1;
            space[2 * i + d][3 * i + pivot] = -normal[free] / normal[pivot];
        }
    }

    /** An equation that nearly depends on the others is left to become two inequalities, to avoid a small pivot. */
    private boolean solve(int[] u, double[] normal) {
        follow(u);
        double gap = 1 - level(normal, 1);
        int pivot = 0;
        for (int d = 1; d < dimension; d++) pivot = Math.abs(slopes[d]) > Math.abs(slopes[pivot]) ? d : pivot;
        if (Math.abs(slopes[pivot]) < 1e-3) return false;
        double[] step = space[1 + pivot];
        Floats.add(space[0], gap / slopes[pivot], step);
        for (int d = 0; d < dimension; d++) {
            if (d != pivot) Floats.add(space[1 + d], -slopes[d] / slopes[pivot], step);
        }
        space[1 + pivot] = space[dimension];
        space[dimension--] = step;
        return true;
    }

    private void follow(int[] u) {
        for (int r = 0; r <= dimension; r++) {
            double[] w = space[r];
            for (int k = 0; k < 3; k++) point[3 * r + k] = u[0] * w[k] + u[1] * w[3 + k] + u[2] * w[6 + k];
        }
    }

    /** The value of sign * normal at the followed point, at the origin; its slopes are left in {@link #slopes}. */
    private double level(double[] normal, int sign) {
        for (int d = 0; d < Clipper.WIDTH; d++)
            slopes[d] = d < dimension ? sign * Floats.dot(normal, point, 3 + 3 * d) : 0;
        return sign * Floats.dot(normal, point, 0);
    }
}
