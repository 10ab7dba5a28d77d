package org.critlat.write;

import static org.critlat.write.CertificateWriter.list;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.critlat.kernel.certificate.PackedTree;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.certificate.Proof.Piece;
import org.critlat.kernel.certificate.Proof.Slice;
import org.critlat.kernel.shape.Mat;

/** Writes the trees of a proof as it goes through them, since their text can be too long to hold. */
final class TreeWriter {
    private static final int BUFFER = 1 << 16;

    private final Writer out;
    private final Function<Mat, String> matrices;
    private final StringBuilder text = new StringBuilder();

    TreeWriter(Writer out, Function<Mat, String> matrices) {
        this.out = out;
        this.matrices = matrices;
    }

    /** Puts every witness into words, and writes nothing. That gives their generators names. */
    void nameFields(Proof proof) {
        List.of(proof.first(), proof.second()).forEach(this::nameFields);
    }

    private void nameFields(Node node) {
        if (node instanceof PackedTree tree) tree.kept().forEach(this::nameFields);
        if (node instanceof Proof.Branch branch) List.of(branch.nodes()).forEach(this::nameFields);
        if (node instanceof Proof.Cut cut) List.of(cut.inner(), cut.outer()).forEach(this::nameFields);
        if (node instanceof Proof.Tight tight) {
            tight.faces().forEach(face -> piece(face.proof()));
            nameFields(tight.seventh());
        }
    }

    void write(Node root) throws IOException {
        node(root);
        flush();
    }

    private void flush() throws IOException {
        out.append(text);
        text.setLength(0);
    }

    private void node(Node node) throws IOException {
        if (text.length() > BUFFER) flush();
        if (node instanceof PackedTree tree) {
            node(tree.unpacked());
        } else if (node instanceof Proof.Bound leaf) {
            text.append('[').append(leaf.weight());
            for (int y : leaf.multipliers()) text.append(',').append(y);
            text.append(']');
        } else if (node instanceof Proof.Branch branch) {
            text.append("{\"at\":").append(branch.position()).append(",\"cases\":");
            cases(branch);
            text.append('}');
        } else if (node instanceof Proof.Cut cut) {
            text.append("{\"cut\":")
                    .append(packed(cut.position(), cut.from(), cut.to()))
                    .append(",\"parts\":[");
            node(cut.inner());
            text.append(',');
            node(cut.outer());
            text.append("]}");
        } else if (node instanceof Proof.Loose loose) {
            text.append("{\"loose\":").append(slice(loose.slice())).append('}');
        } else if (node instanceof Proof.Tight tight) {
            text.append("{\"faces\":").append(list(tight.faces(), this::face)).append(",\"seventh\":");
            cases(tight.seventh());
            text.append('}');
        }
    }

    private void cases(Proof.Branch branch) throws IOException {
        text.append('{');
        for (int k = 0; k < branch.facets().length; k++) {
            text.append(k == 0 ? "\n\"" : ",\n\"").append(branch.facets()[k]).append("\":");
            node(branch.nodes()[k]);
        }
        text.append('}');
    }

    private String slice(Slice slice) {
        if (!(slice instanceof Proof.Split split)) return piece((Piece) slice);
        return "{\"split\":" + packed(split.plane()) + ",\"parts\":[" + slice(split.below()) + ","
                + slice(split.above()) + "]}";
    }

    private String face(Proof.FaceProof face) {
        return "{\"walls\":" + face.walls().toString().replace(" ", "") + ",\"proof\":" + piece(face.proof()) + "}";
    }

    private String piece(Piece piece) {
        if (piece instanceof Proof.Witness witness) return "{\"witness\":" + matrices.apply(witness.basis()) + "}";
        if (piece instanceof Proof.Simplices all) return "{\"simplices\":" + list(all.pieces(), this::piece) + "}";
        if (piece instanceof Proof.Slope slope) return "{\"slope\":" + packed(slope.direction()) + "}";
        if (piece instanceof Proof.Concave concave) return "{\"concave\":" + packed(concave.direction()) + "}";
        if (piece instanceof Proof.Anchor anchor) return "{\"anchor\":" + packed(anchor.weights()) + "}";
        if (piece instanceof Proof.Inside inside) return "{\"inside\":" + inside.position() + "}";
        if (piece instanceof Proof.Halve h) {
            String parts = list(List.of(h.withoutI(), h.withoutJ()), this::piece);
            return "{\"halve\":" + packed(h.i(), h.j()) + ",\"parts\":" + parts + "}";
        }
        return "\"large\"";
    }

    private static String packed(int... integers) {
        return Arrays.toString(integers).replace(" ", "");
    }
}
