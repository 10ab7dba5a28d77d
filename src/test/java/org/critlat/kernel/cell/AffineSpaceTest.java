package org.critlat.kernel.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AffineSpaceTest {
    /**
     * The directions are a turn, and the same turn plus a step across it. The Hessian's diagonal is positive, and its
     * determinant has the sign of the step's own curvature, however small that is.
     */
    @ParameterizedTest
    @CsvSource({"1, 0, true", "-1, 0, false", "0, 0, true", "1, 40, true", "-1, 40, false"})
    void intervalsAndExactArithmeticAgree(int sign, int zeros, boolean minimum) {
        Real curvature = Real.of(sign, 2).multiply(Real.of(10).pow(-zeros));
        Mat turn = new Mat(Vec.of(0, 1, 0), Vec.of(-1, 0, 0), Vec.ZERO);
        Mat step = new Mat(Vec.of(0, 0, 1), Vec.ZERO, Vec.of(-1, 0, 0).scale(curvature));
        for (Mat point : List.of(Mat.IDENTITY, Mat.IDENTITY.scale(Real.of(-1)))) {
            assertEquals(minimum, new AffineSpace(point, List.of(turn, turn.add(step)), List.of()).isFlatBottom(point));
        }
    }
}
