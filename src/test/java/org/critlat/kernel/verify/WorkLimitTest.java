package org.critlat.kernel.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.critlat.Jobs;
import org.critlat.kernel.certificate.Rejection;
import org.critlat.kernel.certificate.Statement;
import org.critlat.kernel.certificate.Submission;
import org.critlat.kernel.work.Stopped;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkLimitTest {
    private static Submission read(Forgery file, double work) throws IOException {
        return Submission.read(new ByteArrayInputStream(file.bytes()), work, Forgery.JOB);
    }

    private static boolean fits(byte[] file, long steps, int threads) {
        try {
            Checker.check(new Submission(Forgery.read(file), steps), Jobs.threaded(threads));
            return true;
        } catch (Rejection e) {
            assertTrue(e.getMessage().startsWith("file: past the limit on work"), e.getMessage());
            return false;
        }
    }

    /** Two kilobytes: a lattice whose determinant is a dense number of degree 512, which has to be inverted. */
    private static Forgery greedy() {
        String field = "{'generator':'%s','over':'%s','polynomial':['-%s'%s,'1'],'interval':['1','2']}";
        return Forgery.of(Inners.converted(Forgery.genuine("cube")))
                .set("/fields/-", field.formatted("a", "Q", "3", ",'0'".repeat(7)))
                .set("/fields/-", field.formatted("b", "a", "a - 1", ",'0'".repeat(63)))
                .set("/lattice/basis/0/0", "'" + "7".repeat(100) + " + " + "3".repeat(99) + "*a + b + a*b^5'");
    }

    @Test
    void aShortFileThatAsksForMuchArithmeticIsRefused() {
        Forgery.assertRejects(() -> Checker.check(read(greedy(), 0.02), Forgery.JOB), "file:", "--work");
    }

    @Test
    void soIsOneThatAsksForItWhileItIsRead() {
        Forgery.assertRejects(() -> read(greedy(), 1e-8), "file:", "past the limit on work");
    }

    @Test
    void aTimeLimitHoldsInTheMiddleOfArithmetic() throws IOException {
        Submission file = read(greedy(), Double.POSITIVE_INFINITY);
        AtomicInteger checks = new AtomicInteger();
        assertThrows(
                Stopped.class, () -> Checker.check(file, Jobs.outOfTimeOnce(() -> checks.incrementAndGet() > 100)));
    }

    @Test
    void theCountDoesNotDependOnTheThreads() {
        byte[] file = Forgery.of("dodecahedron").bytes();
        long tooFew = 0;
        for (long step = 1 << 24; step > 0; step /= 2) tooFew += fits(file, tooFew + step, 1) ? 0 : step;
        assertFalse(fits(file, tooFew, 4));
        assertTrue(fits(file, tooFew + 1, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cube", "octahedron", "dodecahedron"})
    void theSolversOwnNeedAThousandthOfTheLimitAtMost(String solid) throws IOException {
        assertEquals(
                Statement.Claim.OPTIMAL,
                Checker.check(read(Forgery.of(solid), 1e-3), Forgery.JOB).claim());
    }
}
