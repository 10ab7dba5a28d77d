package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.critlat.engine.Aim;
import org.critlat.engine.Fixtures;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Submission;
import org.critlat.kernel.work.Job;
import org.critlat.write.CertificateWriter;
import org.junit.jupiter.api.function.Executable;

/** The JSON of a certificate, to be tampered with at JSON pointers. New values may use ' for ". */
public final class Forgery {
    static final Job JOB = Job.unlimited();

    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonNode root;

    private Forgery(JsonNode root) {
        this.root = root;
    }

    /** The solver's certificate for a built-in solid. */
    public static Statement genuine(String solid, Aim mode) {
        return Fixtures.solved(solid, mode).certificate();
    }

    public static Statement genuine(String solid) {
        return genuine(solid, Aim.EXACT);
    }

    public static Forgery of(String solid) {
        return of(genuine(solid));
    }

    public static Forgery of(Statement certificate) {
        return new Forgery(parse(new String(write(certificate, false), StandardCharsets.UTF_8)));
    }

    public static byte[] write(Statement certificate, boolean gzip) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            CertificateWriter.write(certificate, out, gzip);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public static Statement read(byte[] bytes) {
        try {
            return Submission.read(new ByteArrayInputStream(bytes), 1, Job.unlimited())
                    .statement();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The message must start with the place and hold the reason. */
    public static void assertRejects(Executable action, String place, String reason) {
        String message = String.valueOf(assertThrows(Rejection.class, action).getMessage());
        assertTrue(message.startsWith(place) && message.contains(reason), message);
    }

    public void assertRejected(String place, String reason) {
        assertRejects(this::verify, place, reason);
    }

    public Verified verify() {
        return Checker.check(read(bytes()), JOB);
    }

    public byte[] bytes() {
        return root.toString().getBytes(StandardCharsets.UTF_8);
    }

    Forgery copy() {
        return new Forgery(root.deepCopy());
    }

    public JsonNode at(String pointer) {
        return root.requiredAt(pointer);
    }

    /** An empty value removes what is there. */
    public Forgery set(String pointer, String json) {
        return json.isEmpty() ? remove(pointer) : set(pointer, parse(json.replace('\'', '"')));
    }

    /** The index - appends to a list. */
    public Forgery set(String pointer, JsonNode value) {
        JsonPointer path = JsonPointer.compile(pointer);
        JsonNode parent = root.requiredAt(path.head());
        if (parent instanceof ObjectNode object) {
            object.set(path.last().getMatchingProperty(), value.deepCopy());
        } else if (pointer.endsWith("/-")) {
            ((ArrayNode) parent).add(value.<JsonNode>deepCopy());
        } else {
            ((ArrayNode) parent).set(path.last().getMatchingIndex(), value.<JsonNode>deepCopy());
        }
        return this;
    }

    public Forgery remove(String pointer) {
        assertFalse(root.at(pointer).isMissingNode(), pointer);
        JsonPointer path = JsonPointer.compile(pointer);
        JsonNode parent = root.at(path.head());
        if (parent instanceof ObjectNode object) {
            object.remove(path.last().getMatchingProperty());
        } else {
            ((ArrayNode) parent).remove(path.last().getMatchingIndex());
        }
        return this;
    }

    /** The pointers, within the two trees of the proof, to all values of some kind. */
    List<String> all(Predicate<JsonNode> kind) {
        List<String> found = new ArrayList<>();
        for (String tree : List.of("/proof/first", "/proof/second")) collect(tree, at(tree), kind, found);
        return found;
    }

    /** The pointer to the first object in the proof that has this key. */
    String firstWith(String key) {
        return all(node -> node.has(key)).get(0);
    }

    /** A pointer to a node of the proof, as the checker writes its place. */
    static String place(String pointer) {
        return pointer.substring(1).replaceAll("/([0-9]+)", "[$1]").replace('/', '.');
    }

    static List<String> children(JsonNode node) {
        List<String> steps = new ArrayList<>();
        node.fieldNames().forEachRemaining(steps::add);
        for (int i = 0; node.isArray() && i < node.size(); i++) steps.add(Integer.toString(i));
        return steps;
    }

    private static void collect(String pointer, JsonNode node, Predicate<JsonNode> kind, List<String> found) {
        if (kind.test(node)) found.add(pointer);
        for (String step : children(node)) {
            JsonNode child = node.isArray() ? node.get(Integer.parseInt(step)) : node.get(step);
            if (!child.isInt()) collect(pointer + "/" + step, child, kind, found);
        }
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
