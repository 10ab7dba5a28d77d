package org.critlat.kernel.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.critlat.kernel.certificate.Proof.Node;

/**
 * A node with all below it, in a tenth of the memory. Cases, cuts and leaves are held as integers, seven bits to a
 * byte; the few other nodes are kept as they are. It is no rule: the checker unpacks it, and checks what it finds.
 */
public record PackedTree(byte[] bytes, List<Node> kept) implements Node {
    private static final int KEPT = 0;
    private static final int CASES = 1;
    private static final int CUT = 2;
    private static final int LEAF = 3;

    public static PackedTree of(Node node) {
        Tape tape = new Tape(new byte[256], new ArrayList<>());
        tape.write(node);
        return new PackedTree(Arrays.copyOf(tape.bytes, tape.at), List.copyOf(tape.kept));
    }

    public Node unpacked() {
        return new Tape(bytes, kept).node();
    }

    private static final class Tape {
        private final List<Node> kept;
        private byte[] bytes;
        private int at;

        Tape(byte[] bytes, List<Node> kept) {
            this.bytes = bytes;
            this.kept = kept;
        }

        void write(Node node) {
            if (node instanceof Proof.Bound leaf) {
                write(LEAF, leaf.weight(), leaf.multipliers());
            } else if (node instanceof Proof.Branch branch) {
                write(CASES, branch.position(), branch.facets());
                for (Node part : branch.nodes()) write(part);
            } else if (node instanceof Proof.Cut cut) {
                write(CUT, cut.position(), cut.from(), cut.to());
                write(cut.inner());
                write(cut.outer());
            } else {
                write(KEPT, kept.size());
                kept.add(node);
            }
        }

        Node node() {
            int rule = bytes[at++];
            int first = integer();
            int[] more = new int[integer()];
            for (int k = 0; k < more.length; k++) more[k] = integer();
            if (rule == LEAF) return new Proof.Bound(first, more);
            if (rule == KEPT) return kept.get(first);
            if (rule == CUT) return new Proof.Cut(first, more[0], more[1], node(), node());
            Node[] nodes = new Node[more.length];
            for (int k = 0; k < nodes.length; k++) nodes[k] = node();
            return new Proof.Branch(first, more, nodes);
        }

        private void write(int rule, int first, int... more) {
            if (at + 5 * (more.length + 3) > bytes.length) bytes = Arrays.copyOf(bytes, 2 * at + 5 * (more.length + 3));
            bytes[at++] = (byte) rule;
            put(first);
            put(more.length);
            for (int integer : more) put(integer);
        }

        /** The sign goes into the lowest bit, so that small negative numbers are short too. */
        private void put(int integer) {
            int rest = integer << 1 ^ integer >> 31;
            for (; rest >>> 7 != 0; rest >>>= 7) bytes[at++] = (byte) (rest | 0x80);
            bytes[at++] = (byte) rest;
        }

        private int integer() {
            int value = bytes[at] & 0x7f;
            for (int shift = 7; bytes[at++] < 0; shift += 7) value |= (bytes[at] & 0x7f) << shift;
            return value >>> 1 ^ -(value & 1);
        }
    }
}
