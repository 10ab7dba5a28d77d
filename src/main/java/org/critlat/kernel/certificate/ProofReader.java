package org.critlat.kernel.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.certificate.Proof.Piece;
import org.critlat.kernel.certificate.Proof.Slice;
import org.critlat.kernel.shape.Mat;

/** Reads the value of a certificate's key "proof". */
final class ProofReader {
    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    /** Roughly the bytes that a piece or a slice takes, with its share of the node above it. */
    private static final int PIECE = 100;

    private final Function<Part, Mat> matrices;
    private final Budget budget;

    ProofReader(Function<Part, Mat> matrices, Budget budget) {
        this.matrices = matrices;
        this.budget = budget;
    }

    /**
     * A node of the JSON tree, packed as soon as it has been read. It stays as it is if it has a witness, whose fields
     * may come later in the file, or a fault, whose place is not known yet.
     *
     * @param spent what the node has cost so far
     */
    static Object packed(Object json, long spent, Budget budget) {
        Function<Part, Mat> notYet = part -> {
            throw part.rejection("the fields are not known yet");
        };
        try {
            PackedTree tree = PackedTree.of(new ProofReader(notYet, budget).node(new Part(json, null, "file")));
            budget.spend(PIECE * (1.0 + tree.kept().size()) + tree.bytes().length - spent, "file");
            return tree;
        } catch (Rejection later) {
            return json;
        }
    }

    Argument proof(Part part, int version) {
        if (part.value().equals("minkowski")) return new Argument.Minkowski();
        List<int[]> symmetries =
                part.only("symmetries", "first", "second").get("symmetries").list(Part::integers);
        return new Proof(symmetries, node(part.get("first")), node(part.get("second")), version == 3);
    }

    private Node node(Part part) {
        if (part.value() instanceof PackedTree tree) return tree;
        if (part.value() instanceof int[] leaf)
            return new Proof.Bound(leaf[0], Arrays.copyOfRange(leaf, 1, leaf.length));
        if (part.has("at")) return cases(part.only("at", "cases").get("at").integer(), part.get("cases"));
        if (part.has("loose")) return new Proof.Loose(slice(part.only("loose").get("loose")));
        if (part.has("cut")) {
            int[] cut = part.only("cut", "parts").get("cut").integers(3);
            List<Node> parts = part.get("parts").list(2, this::node);
            return new Proof.Cut(cut[0], cut[1], cut[2], parts.get(0), parts.get(1));
        }
        List<Proof.FaceProof> faces = part.only("faces", "seventh")
                .get("faces")
                .list(face -> new Proof.FaceProof(
                        face.only("walls", "proof").get("walls").boxed(budget), piece(face.get("proof"))));
        return new Proof.Tight(faces, cases(TestSet.SIX, part.get("seventh")));
    }

    private Proof.Branch cases(int position, Part part) {
        List<String> keys = part.keys();
        int[] facets = new int[keys.size()];
        for (int k = 0; k < facets.length; k++) {
            if (!INDEX.matcher(keys.get(k)).matches())
                throw part.rejection(Part.quote(keys.get(k)) + " is no facet's number");
            facets[k] = Integer.parseInt(keys.get(k));
        }
        Arrays.sort(facets);
        Node[] nodes = new Node[facets.length];
        for (int k = 0; k < nodes.length; k++) nodes[k] = node(part.get(Integer.toString(facets[k])));
        return new Proof.Branch(position, facets, nodes);
    }

    private Slice slice(Part part) {
        if (part.value().equals("large")) return new Proof.Large();
        budget.spend(PIECE, "file");
        if (part.has("inside"))
            return new Proof.Inside(part.only("inside").get("inside").integer());
        int[] plane = part.only("split", "parts").get("split").integers(10);
        List<Slice> parts = part.get("parts").list(2, this::slice);
        return new Proof.Split(plane, parts.get(0), parts.get(1));
    }

    private Piece piece(Part part) {
        budget.spend(PIECE, "file");
        if (part.value().equals("large")) return new Proof.Large();
        if (part.has("halve")) {
            int[] ends = part.only("halve", "parts").get("halve").integers(2);
            List<Piece> parts = part.get("parts").list(2, this::piece);
            return new Proof.Halve(ends[0], ends[1], parts.get(0), parts.get(1));
        }
        if (part.keys().size() != 1) throw part.rejection("one rule is expected");
        String rule = part.keys().get(0);
        Part hint = part.get(rule);
        if (hint.value() instanceof int[] weights) budget.spend(4.0 * weights.length, "file");
        return switch (rule) {
            case "witness" -> new Proof.Witness(matrices.apply(hint));
            case "simplices" -> new Proof.Simplices(hint.list(this::piece));
            case "slope" -> new Proof.Slope(hint.integers());
            case "concave" -> new Proof.Concave(hint.integers());
            case "anchor" -> new Proof.Anchor(hint.integers());
            case "inside" -> new Proof.Inside(hint.integer());
            default -> throw part.rejection("unknown rule " + Part.quote(rule));
        };
    }
}
