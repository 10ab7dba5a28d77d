package org.critlat.kernel.certificate;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.certificate.Proof.Piece;
import org.critlat.kernel.certificate.Statement.Claim;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Vec;

/** Reads the format of docs/certificate.md. Whether what it says is true is the checker's matter. */
public final class CertificateReader {
    static final String FORMAT = "critlat-certificate";
    static final int VERSION = 1;
    private static final Pattern DECIMAL = Pattern.compile("[01]\\.[0-9]{1,1000}");
    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    private final NumberReader numbers;
    private final Budget budget;

    private CertificateReader(NumberReader numbers, Budget budget) {
        this.numbers = numbers;
        this.budget = budget;
    }

    /**
     * Reads JSON, or gzip of it, and leaves the stream open.
     *
     * @throws Rejection if anything is malformed, unknown, missing, left over or past a limit
     */
    public static Statement read(InputStream in) throws IOException {
        return read(in, Budget.ofHeap());
    }

    static Statement read(InputStream in, Budget budget) throws IOException {
        Part root = new Part(JsonTree.read(in, budget), null, "certificate");
        if (!root.get("format").text().equals(FORMAT)) throw root.get("format").rejection("it is not " + FORMAT);
        if (root.get("version").integer() != VERSION) {
            throw root.get("version").rejection("this release of critlat reads version " + VERSION + " only");
        }
        root.only(
                "format",
                "version",
                "name",
                "claim",
                "fields",
                "polytope",
                "density",
                "lattice",
                "derivation",
                "difference",
                "proof");
        NumberReader numbers = new NumberReader(root.get("fields"), budget);
        Statement certificate = new CertificateReader(numbers, budget).certificate(root);
        numbers.rejectUnusedFields();
        budget.borrow(geometry(certificate), "difference");
        return certificate;
    }

    /** The bytes that the checker needs for the edges, and for exact vertices and normals of the difference body. */
    private static double geometry(Statement c) {
        List<Real> coordinates = c.polytope().vertices().stream()
                .flatMap(v -> v.entries().stream())
                .toList();
        double degree =
                coordinates.stream().mapToInt(x -> x.field().size()).max().orElse(1);
        double vectors = c.difference().pairs().size() + c.difference().facets().size();
        double edges = Stream.concat(c.polytope().facets().stream(), c.difference().facets().stream())
                .mapToDouble(cycle -> cycle.length)
                .sum();
        return vectors * degree * (400 + 10 * NumberReader.longest(coordinates)) + 100 * edges;
    }

    private Statement certificate(Part root) {
        Part shape = root.get("polytope").only("vertices", "facets", "volume");
        Part lattice = root.get("lattice").only("basis", "reduction", "contacts");
        Part difference = root.get("difference").only("pairs", "facets", "frame");
        return new Statement(
                root.get("name").text(),
                claim(root.get("claim")),
                new Statement.Shape(
                        shape.get("vertices").list(numbers::vector),
                        shape.get("facets").list(Part::integers),
                        numbers.real(shape.get("volume"))),
                density(root.get("density").only("exact", "decimal", "polynomial", "upper")),
                new Statement.Placement(
                        numbers.matrix(lattice.get("basis")),
                        numbers.matrix(lattice.get("reduction")),
                        lattice.get("contacts").list(this::contact)),
                root.has("derivation") ? derivation(root.get("derivation")) : null,
                new Statement.Difference(
                        difference.get("pairs").list(Part::integers),
                        difference.get("facets").list(Part::integers),
                        difference.get("frame").integers()),
                root.has("proof") ? proof(root.get("proof").only("symmetries", "first", "second")) : null);
    }

    private static Claim claim(Part part) {
        return Arrays.stream(Claim.values())
                .filter(claim -> claim.name().toLowerCase(Locale.ROOT).equals(part.text()))
                .findFirst()
                .orElseThrow(() -> part.rejection("unknown claim " + Part.quote(part.text())));
    }

    private Statement.Density density(Part part) {
        Part decimal = part.get("decimal");
        if (!DECIMAL.matcher(decimal.text()).matches()) throw decimal.rejection("no decimal of 1 to 1000 places");
        List<BigInteger> polynomial = part.get("polynomial").list(c -> NumberReader.integer(c.text(), c));
        if (polynomial.size() > NumberReader.MOST_DEGREE + 1) {
            throw part.get("polynomial").rejection("past the limit of degree " + NumberReader.MOST_DEGREE);
        }
        return new Statement.Density(
                numbers.real(part.get("exact")),
                decimal.text(),
                polynomial,
                part.has("upper") ? numbers.real(part.get("upper")) : null);
    }

    private Vec contact(Part part) {
        budget.spend(400, "lattice.contacts");
        int[] u = part.integers(3);
        return Vec.of(u[0], u[1], u[2]);
    }

    private Statement.Steps derivation(Part part) {
        part.only("kind", "selection", "origin", "directions", "parameters");
        int kind = part.get("kind").integer();
        if (kind < 1 || kind > TestSet.values().length) throw part.get("kind").rejection("it is not 1, 2 or 3");
        return new Statement.Steps(
                new Selection(TestSet.values()[kind - 1], boxed(part.get("selection"))),
                numbers.matrix(part.get("origin")),
                part.get("directions").list(numbers::matrix),
                part.get("parameters").list(numbers::real));
    }

    private Proof proof(Part part) {
        return new Proof(
                part.get("symmetries").list(Part::integers), node(part.get("first")), node(part.get("second")));
    }

    private Node node(Part part) {
        if (part.value() instanceof int[] leaf)
            return new Proof.Bound(leaf[0], Arrays.copyOfRange(leaf, 1, leaf.length));
        if (part.has("at"))
            return new Proof.Branch(part.only("at", "cases").get("at").integer(), cases(part.get("cases")));
        if (part.has("cut")) {
            int[] cut = part.only("cut", "parts").get("cut").integers(3);
            List<Node> parts = part.get("parts").list(2, this::node);
            return new Proof.Cut(cut[0], cut[1], cut[2], parts.get(0), parts.get(1));
        }
        List<Proof.FaceProof> faces = part.only("faces", "seventh")
                .get("faces")
                .list(face ->
                        new Proof.FaceProof(boxed(face.only("walls", "proof").get("walls")), piece(face.get("proof"))));
        return new Proof.Tight(faces, cases(part.get("seventh")));
    }

    private SortedMap<Integer, Node> cases(Part part) {
        SortedMap<Integer, Node> cases = new TreeMap<>();
        for (String key : part.keys()) {
            if (!INDEX.matcher(key).matches()) throw part.rejection(Part.quote(key) + " is no facet's number");
            cases.put(Integer.valueOf(key), node(part.get(key)));
        }
        return cases;
    }

    private Piece piece(Part part) {
        if (part.value().equals("large")) return new Proof.Large();
        if (part.has("halve")) {
            int[] ends = part.only("halve", "parts").get("halve").integers(2);
            List<Piece> parts = part.get("parts").list(2, this::piece);
            return new Proof.Halve(ends[0], ends[1], parts.get(0), parts.get(1));
        }
        if (part.keys().size() != 1) throw part.rejection("one rule is expected");
        String rule = part.keys().get(0);
        Part hint = part.get(rule);
        return switch (rule) {
            case "witness" -> new Proof.Witness(numbers.matrix(hint));
            case "simplices" -> new Proof.Simplices(hint.list(this::piece));
            case "slope" -> new Proof.Slope(hint.integers());
            case "concave" -> new Proof.Concave(hint.integers());
            case "anchor" -> new Proof.Anchor(hint.integers());
            case "inside" -> new Proof.Inside(hint.integer());
            default -> throw part.rejection("unknown rule " + Part.quote(rule));
        };
    }

    private List<Integer> boxed(Part part) {
        budget.spend(20.0 * part.integers().length, "file");
        return Arrays.stream(part.integers()).boxed().toList();
    }
}
