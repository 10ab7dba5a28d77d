package org.critlat.kernel.certificate;

import java.util.List;
import org.critlat.kernel.shape.Mat;

/**
 * A proof that no admissible lattice has a determinant below the claimed one. docs/certificate.md gives the rules.
 *
 * @param symmetries generators of a group of the difference body, as permutations of its facets
 * @param first covers the test set of the first kind
 * @param second covers the second and third kinds
 * @param versionThree whether it may have loose cells, and leaves with multipliers for open positions
 */
public record Proof(List<int[]> symmetries, Node first, Node second, boolean versionThree) implements Argument {
    /** A cut's ends are measured along a polygon's rim in these parts of an edge. */
    public static final int PARTS = 16;

    /** Closes a region: a set of bases given by where some of their lattice points lie. */
    public sealed interface Node permits Branch, Cut, Bound, Loose, Tight, PackedTree {}

    /** By cases on the facet of the point at a position: the facets in increasing order, and a node for each. */
    public record Branch(int position, int[] facets, Node[] nodes) implements Node {}

    /** Cuts the polygon of a basis vector along the chord between two places on its rim. */
    public record Cut(int position, int from, int to, Node inner, Node outer) implements Node {}

    /** A multiplier leaf: the weight of the determinant, and three multipliers for each of some points from position 3. */
    public record Bound(int weight, int[] multipliers) implements Node {}

    /** Closes a whole cell with room to spare, so that floating point can confirm it. */
    public record Loose(Slice slice) implements Node {}

    /** Goes through the faces of the cell. In the second kind, {@code seventh} has the cells of the third kind in it. */
    public record Tight(List<FaceProof> faces, Branch seventh) implements Node {}

    /** A face, named by the numbers of the cell's inequalities that hold with equality on it. */
    public record FaceProof(List<Integer> walls, Piece proof) {}

    /** Closes a piece of a face: the convex hull of a list of bases. */
    public sealed interface Piece {}

    /** Closes a slice of a loose cell: the part that some planes cut out of it. */
    public sealed interface Slice {}

    /** Splits a slice along E . W = c. The plane is c, and then the nine entries of E. */
    public record Split(int[] plane, Slice below, Slice above) implements Slice {}

    /** For a whole face: this basis, in frame coordinates, is the lowest stationary point of its affine hull. */
    public record Witness(Mat basis) implements Piece {}

    /** For a whole face: one proof for each simplex of its triangulation. */
    public record Simplices(List<Piece> pieces) implements Piece {}

    /** Halves the segment between two of the piece's points; each half replaces one of them by the midpoint. */
    public record Halve(int i, int j, Piece withoutI, Piece withoutJ) implements Piece {}

    /** The determinant is large enough on the piece or slice. */
    public record Large() implements Piece, Slice {}

    /** The derivative of det has no zero on the piece in a direction: its points times weights that add up to 0. */
    public record Slope(int[] direction) implements Piece {}

    /** The second derivative of |det| in a direction is negative on the piece. */
    public record Concave(int[] direction) implements Piece {}

    /** Seen from a point of the piece's affine hull, a mean of its points, every stationary point is high enough. */
    public record Anchor(int[] weights) implements Piece {}

    /** The extra point at this position is inside the difference body on the piece or slice. */
    public record Inside(int position) implements Piece, Slice {}
}
