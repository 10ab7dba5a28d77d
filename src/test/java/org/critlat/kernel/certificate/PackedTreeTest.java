package org.critlat.kernel.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.critlat.engine.Fixtures;
import org.critlat.kernel.verify.Forgery;
import org.critlat.kernel.work.Job;
import org.junit.jupiter.api.Test;

class PackedTreeTest {
    @Test
    void everyIntegerAndEveryNodeComesBack() {
        int[] integers = {0, 1, -1, 63, 64, -64, -65, 1 << 20, Integer.MAX_VALUE, Integer.MIN_VALUE};
        Proof.Node loose = new Proof.Loose(new Proof.Large());
        Proof.Node cut = new Proof.Cut(2, -3, 400, new Proof.Bound(Integer.MIN_VALUE, integers), loose);
        Proof.Node tree = new Proof.Branch(5, new int[] {700}, new Proof.Node[] {cut});

        Proof.Branch branch = (Proof.Branch) PackedTree.of(tree).unpacked();
        Proof.Cut same = (Proof.Cut) branch.nodes()[0];
        Proof.Bound leaf = (Proof.Bound) same.inner();
        assertArrayEquals(new int[] {5, 700, 2, -3, 400, Integer.MIN_VALUE}, new int[] {
            branch.position(), branch.facets()[0], same.position(), same.from(), same.to(), leaf.weight()
        });
        assertArrayEquals(integers, leaf.multipliers());
        assertSame(loose, same.outer());
    }

    /** As a tree of objects, a proof takes about ten times the length of its text. */
    @Test
    void aLongProofIsReadInLittleMoreMemoryThanItsText() throws IOException {
        Statement genuine = Fixtures.optimal(Fixtures.parse("0 0 0 / 5 0 1 / 0 4 0 / 1 0 3 / 3 3 2 / -2 1 2"))
                .certificate();
        byte[] text = Forgery.write(genuine, false);
        Statement read = Submission.read(
                        new ByteArrayInputStream(text), new Budget(3L * text.length), 1, Job.unlimited())
                .statement();
        assertEquals(new String(text, UTF_8), new String(Forgery.write(read, false), UTF_8));
    }
}
