package org.critlat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.critlat.Judgement.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CritlatTest {
    @Test
    void aCurvedBodyIsBoundedToTheGapAndItsCertificateSaysWhichItIs() throws InvalidCertificateException {
        Polytope ball = Polytope.named("superball:8");
        Packing packing = Critlat.solve(ball, Options.defaults().withGap(0.03));
        assertEquals(Status.BOUNDED, packing.status());
        assertTrue(packing.upperBound().doubleValue() - packing.density().doubleValue() <= 0.03);
        assertTrue(
                Critlat.verify(packing.certificate().orElseThrow()).polytope().isCurved());
        assertThrows(IllegalStateException.class, ball::vertices);
        assertThrows(
                IllegalArgumentException.class,
                () -> Critlat.solve(ball, Options.defaults().withCertificateVersion(1)));
        assertThrows(IllegalArgumentException.class, () -> Options.defaults().withGap(Double.NaN));
    }

    private static final Polytope OCTAHEDRON = Polytope.named("octahedron");
    private static final Packing BEST = Critlat.solve(OCTAHEDRON.withName("mine"));
    private static final Certificate CERTIFICATE = BEST.certificate().orElseThrow();
    private static final Options NO_TIME = Options.defaults().withTimeLimit(Duration.ofNanos(1));

    @Test
    void aCertificateSurvivesAFileAndProvesTheResult(@TempDir Path folder) throws Exception {
        for (String name : List.of("c.json", "c.json.gz")) {
            Path file = folder.resolve(name);
            CERTIFICATE.write(file);
            assertEquals(name.endsWith(".json"), Files.readAllBytes(file)[0] == '{');
            Verification proved = Critlat.verify(Certificate.read(file));
            assertEquals(Status.OPTIMAL, proved.status());
            assertEquals("18/19", proved.density().expression());
            assertEquals(BEST.upperBound(), proved.upperBound());
            assertEquals(OCTAHEDRON.vertices(), proved.polytope().vertices());
            assertEquals("mine", proved.polytope().name());
            assertFalse(proved.lemmas().isEmpty());
        }
    }

    @Test
    void falseAndMalformedCertificatesAreRefused() throws Exception {
        Certificate spoiled = read(text(CERTIFICATE).replace("0.9473", "0.9573"));
        assertThrows(InvalidCertificateException.class, () -> Critlat.verify(spoiled));
        assertThrows(InvalidCertificateException.class, () -> read("{}"));
    }

    @Test
    void checkGivesEachVerdict() throws Exception {
        Judgement critical = Critlat.check(OCTAHEDRON, BEST.lattice());
        assertEquals(Verdict.CRITICAL, critical.verdict());
        assertTrue(critical.witness().isEmpty());
        assertEquals(
                BEST.density(),
                Critlat.verify(critical.certificate().orElseThrow()).density());
        assertEquals(
                Verdict.UNDECIDED,
                Critlat.check(OCTAHEDRON, BEST.lattice(), NO_TIME).verdict());

        Judgement overlap = Critlat.check(OCTAHEDRON, Lattice.parse("9 0 0\n0 1/2 0\n0 0 9"));
        assertEquals(Verdict.OVERLAP, overlap.verdict());
        assertEquals(
                "[0, 1, 0]",
                overlap.witness().orElseThrow().stream()
                        .map(BigInteger::abs)
                        .toList()
                        .toString());
    }

    @Test
    void aLatticeAndAPolytopeMayComeFromDifferentFields() {
        Polytope box = Polytope.ofInequalities("0 <= x <= sqrt(2)", "0 <= y <= 1", "0 <= z <= 1");
        assertEquals(
                Verdict.CRITICAL,
                Critlat.check(box, Lattice.parse("sqrt(8)/2, 0, 0\n0, 1, 0\n0, 0, 1"))
                        .verdict());
        Judgement wide = Critlat.check(box, Lattice.parse("sqrt(3), 0, 0\n0, 1, 0\n0, 0, 1"));
        assertEquals(Verdict.NOT_CRITICAL, wide.verdict());
        assertEquals("sqrt(6)/3", wide.density().expression());
    }

    @Test
    void roundedInputGetsBoundsUnlessAskedOtherwise() {
        double r = Math.sqrt(2);
        Polytope rounded = Polytope.ofVertices(
                new double[][] {{r, 0, 0}, {-r, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}});
        Packing bounded = Critlat.solve(rounded);
        assertEquals(Status.BOUNDED, bounded.status());
        assertTrue(bounded.shortfall().isEmpty());
        assertTrue(bounded.density().doubleValue() <= 18 / 19.0);
        assertTrue(bounded.upperBound().doubleValue() > 18 / 19.0);
        assertEquals(18 / 19.0, bounded.upperBound().doubleValue(), 1e-5);
        assertEquals(
                BEST.density(),
                Critlat.solve(rounded, Options.defaults().withMode(Options.Mode.EXACT))
                        .density());

        Packing numeric = Critlat.solve(rounded, Options.defaults().withMode(Options.Mode.NUMERIC));
        assertEquals(Status.NUMERIC, numeric.status());
        assertEquals("1", numeric.upperBound().expression());
        assertTrue(numeric.certificate().isEmpty());
    }

    @Test
    void aTimeLimitWeakensAResultButNeverRejectsACertificate() {
        Packing hurried = Critlat.solve(OCTAHEDRON, NO_TIME);
        assertTrue(hurried.shortfall().orElseThrow().contains("time limit"));
        assertTrue(hurried.upperBound().doubleValue() >= 18.0 / 19);
        assertThrows(TimeoutException.class, () -> Critlat.verify(CERTIFICATE, NO_TIME));
    }

    @Test
    void cancellationStopsEachKindOfCall() {
        AtomicBoolean stop = new AtomicBoolean();
        Options options = Options.defaults()
                .withProgress((stage, done, total) -> stop.set(true))
                .withCancellation(stop::get);
        assertThrows(CancellationException.class, () -> Critlat.solve(OCTAHEDRON, options));
        stop.set(false);
        assertThrows(CancellationException.class, () -> Critlat.check(OCTAHEDRON, BEST.lattice(), options));
        stop.set(false);
        assertThrows(CancellationException.class, () -> Critlat.verify(CERTIFICATE, options));
    }

    /** If it reached Symja, that would throw an exception of its own. */
    @Test
    void anInterruptCancelsIsKeptAndNeverReachesTheWork() {
        Thread caller = Thread.currentThread();
        AtomicBoolean reached = new AtomicBoolean();
        Options options = Options.defaults().withThreads(1).withProgress((stage, done, total) -> {
            caller.interrupt();
            reached.set(Thread.currentThread().isInterrupted());
        });
        assertThrows(CancellationException.class, () -> Critlat.solve(OCTAHEDRON, options));
        assertTrue(Thread.interrupted());
        assertFalse(reached.get());
    }

    @Test
    void aFailingCallbackIsNotMistakenForAFalseCertificate() {
        IllegalArgumentException mine = new IllegalArgumentException();
        Options options = Options.defaults().withProgress((stage, done, total) -> {
            throw mine;
        });
        assertSame(mine, assertThrows(IllegalArgumentException.class, () -> Critlat.verify(CERTIFICATE, options)));
    }

    @Test
    void simultaneousCallsGiveTheSameCertificate() throws Exception {
        Polytope shared = Polytope.named("dodecahedron");
        Callable<String> task = () -> text(Critlat.solve(shared).certificate().orElseThrow());
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            List<Future<String>> results = pool.invokeAll(Collections.nCopies(3, task));
            String alone = text(Critlat.solve(shared, Options.defaults().withThreads(1))
                    .certificate()
                    .orElseThrow());
            for (Future<String> result : results) assertEquals(alone, result.get());
        } finally {
            pool.shutdownNow();
        }
    }

    private static String text(Certificate certificate) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        certificate.write(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Certificate read(String text) throws IOException, InvalidCertificateException {
        return Certificate.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }
}
