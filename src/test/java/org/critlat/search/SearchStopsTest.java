package org.critlat.search;

import static org.critlat.kernel.work.Metered.assertStopsMidway;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SearchStopsTest {
    @Test
    void theRoughSymmetriesOfAPrismWithManySides() {
        int sides = 500;
        double[][] vertices = new double[2 * sides][];
        Arrays.setAll(
                vertices, k -> new double[] {
                    Math.cos(2 * Math.PI * k / sides), Math.sin(2 * Math.PI * k / sides), k < sides ? 1 : -1
                });
        assertStopsMidway(() -> RoughSymmetries.of(vertices, 1e-9));
    }
}
