package org.critlat.write;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.critlat.kernel.certificate.Argument;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.certificate.Proof.Piece;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.number.Bracket;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Polyhedron;
import org.critlat.kernel.shape.Superellipsoid;
import org.critlat.kernel.shape.Vec;

/** Writes a certificate: the head laid out for people to read, the proof packed. The same one gives the same bytes. */
public final class CertificateWriter {
    private final NumberWriter numbers = new NumberWriter();
    private final StringBuilder proofText = new StringBuilder();

    private CertificateWriter() {}

    /** Flushes the stream and leaves it open. */
    public static void write(Statement certificate, OutputStream out, boolean gzip) throws IOException {
        OutputStream target = gzip ? new GZIPOutputStream(out, 1 << 16) : out;
        Writer text = new BufferedWriter(new OutputStreamWriter(target, StandardCharsets.UTF_8));
        new CertificateWriter().writeTo(text, certificate);
        text.flush();
        if (target instanceof GZIPOutputStream packed) packed.finish();
        out.flush();
    }

    private void writeTo(Writer out, Statement c) throws IOException {
        // The fields come first in the file, but are known only when every number has been put into words.
        List<String> sections = sections(c);
        if (c.proof() instanceof Proof proof) proof(proof);
        if (c.proof() instanceof Argument.Minkowski) proofText.append(",\n  \"proof\": \"minkowski\"");
        out.write("{\n  \"format\": " + quote(Statement.FORMAT));
        out.write(",\n  \"version\": " + c.version());
        out.write(",\n  \"name\": " + quote(c.name()));
        out.write(",\n  \"claim\": " + quote(c.claim().name().toLowerCase(Locale.ROOT)));
        out.write(",\n  \"fields\": " + lines(List.copyOf(numbers.fields()), this::field, "  "));
        for (String section : sections) out.write(section);
        out.append(proofText).append("\n}\n");
    }

    private List<String> sections(Statement c) {
        List<String> sections = new ArrayList<>();
        boolean curved = c.shape().solid() instanceof Superellipsoid;
        sections.add(shape(c.shape()));
        Statement.Steps steps = c.derivation();
        if (steps != null) {
            sections.add(section(
                    "derivation",
                    "\"kind\": " + steps.selection().kind().number(),
                    "\"selection\": " + steps.selection().facets(),
                    "\"origin\": " + matrix(steps.origin()),
                    "\"directions\": " + lines(steps.directions(), this::matrix, "    "),
                    "\"parameters\": " + list(steps.parameters(), this::real)));
        }
        sections.add(section(
                "lattice",
                "\"basis\": " + lines(c.lattice().basis().rows(), this::vector, "    "),
                "\"reduction\": " + matrix(c.lattice().reduction()),
                "\"contacts\": " + list(c.lattice().contacts(), u -> u.entries().toString()),
                c.version() == 1 || curved
                        ? ""
                        : "\"planes\": " + lines(c.lattice().planes(), this::plane, "    ")));
        Statement.Density density = c.density();
        Real upper = density.upper();
        sections.add(section(
                "density",
                (curved ? "\"lower\": " : "\"exact\": ") + real(density.value()),
                curved ? "" : "\"decimal\": " + quote(density.decimal()),
                curved ? "" : "\"polynomial\": " + list(density.polynomial(), n -> quote(n.toString())),
                upper == null ? "" : "\"upper\": " + real(upper)));
        if (c.core() != null) sections.add(core(c.core(), curved));
        return sections;
    }

    private String shape(Statement.Shape shape) {
        Bracket volume = shape.volume();
        if (shape.solid() instanceof Superellipsoid body) {
            return section(
                    "superellipsoid",
                    "\"p\": " + real(body.p()),
                    "\"q\": " + real(body.q()),
                    "\"volume\": " + list(List.of(volume.lo(), volume.hi()), this::real));
        }
        Polyhedron p = (Polyhedron) shape.solid();
        return section(
                "polytope",
                "\"vertices\": " + lines(p.vertices(), this::vector, "    "),
                "\"facets\": " + list(p.facets(), Arrays::toString),
                "\"volume\": " + real(volume.lo()));
    }

    private String core(Statement.Core core, boolean curved) {
        String facets = "\"facets\": " + list(core.facets(), Arrays::toString);
        String frame = "\"frame\": " + Arrays.toString(core.frame());
        if (core instanceof Statement.Difference whole) {
            return section("difference", "\"pairs\": " + list(whole.pairs(), Arrays::toString), facets, frame);
        }
        Statement.Inner inner = (Statement.Inner) core;
        return section(
                "inner",
                "\"vertices\": " + lines(inner.vertices(), this::vector, "    "),
                facets,
                frame,
                curved ? "" : "\"within\": " + lines(inner.within(), mean -> list(mean, this::share), "    "));
    }

    private String share(Statement.Share share) {
        return "{\"pair\": " + List.of(share.i(), share.j()) + ", \"weight\": " + real(share.weight()) + "}";
    }

    private String plane(Statement.Separator plane) {
        return "{\"u\": " + plane.u().entries() + ", \"normal\": " + vector(plane.normal()) + "}";
    }

    private String field(Field field) {
        return "{\"generator\": " + quote(numbers.name(field))
                + ", \"over\": " + quote(numbers.name(field.base()))
                + ", \"polynomial\": " + list(field.root().polynomial().coefficients(), this::real)
                + ", \"interval\": "
                + list(List.of(field.root().lo(), field.root().hi()), this::real) + "}";
    }

    private void proof(Proof proof) {
        proofText.append(",\n  \"proof\": {\n    \"symmetries\": ");
        proofText.append(lines(proof.symmetries(), Arrays::toString, "    ")).append(",\n    \"first\": ");
        node(proof.first());
        proofText.append(",\n    \"second\": ");
        node(proof.second());
        proofText.append("\n  }");
    }

    private void node(Node node) {
        if (node instanceof Proof.Bound leaf) {
            proofText.append('[').append(leaf.weight());
            for (int y : leaf.multipliers()) proofText.append(',').append(y);
            proofText.append(']');
        } else if (node instanceof Proof.Branch branch) {
            proofText.append("{\"at\":").append(branch.position()).append(",\"cases\":");
            cases(branch.cases());
            proofText.append('}');
        } else if (node instanceof Proof.Cut cut) {
            proofText
                    .append("{\"cut\":")
                    .append(packed(cut.position(), cut.from(), cut.to()))
                    .append(",\"parts\":[");
            node(cut.inner());
            proofText.append(',');
            node(cut.outer());
            proofText.append("]}");
        } else if (node instanceof Proof.Tight tight) {
            proofText
                    .append("{\"faces\":")
                    .append(list(tight.faces(), this::face))
                    .append(",\"seventh\":");
            cases(tight.seventh());
            proofText.append('}');
        }
    }

    private void cases(SortedMap<Integer, Node> cases) {
        proofText.append('{');
        String before = "\n\"";
        for (Map.Entry<Integer, Node> entry : cases.entrySet()) {
            proofText.append(before).append(entry.getKey()).append("\":");
            node(entry.getValue());
            before = ",\n\"";
        }
        proofText.append('}');
    }

    private String face(Proof.FaceProof face) {
        return "{\"walls\":" + face.walls().toString().replace(" ", "") + ",\"proof\":" + piece(face.proof()) + "}";
    }

    private String piece(Piece piece) {
        if (piece instanceof Proof.Witness witness) return "{\"witness\":" + matrix(witness.basis()) + "}";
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

    private String matrix(Mat m) {
        return list(m.rows(), this::vector);
    }

    private String vector(Vec v) {
        return list(v.entries(), this::real);
    }

    private String real(Real x) {
        return quote(numbers.text(x));
    }

    private static String packed(int... integers) {
        return Arrays.toString(integers).replace(" ", "");
    }

    /** Empty members are left out. */
    private static String section(String key, String... members) {
        List<String> present =
                Stream.of(members).filter(member -> !member.isEmpty()).toList();
        return ",\n  " + quote(key) + ": {\n    " + String.join(",\n    ", present) + "\n  }";
    }

    private static <T> String list(List<T> items, Function<T, String> item) {
        return items.stream().map(item).collect(Collectors.joining(", ", "[", "]"));
    }

    private static <T> String lines(List<T> items, Function<T, String> item, String indent) {
        if (items.isEmpty()) return "[]";
        String start = "\n  " + indent;
        return items.stream().map(item).collect(Collectors.joining("," + start, "[" + start, "\n" + indent + "]"));
    }

    private static String quote(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }
}
