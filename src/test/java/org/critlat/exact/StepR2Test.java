package org.critlat.exact;

import static org.critlat.exact.Spaces.TURNS;
import static org.critlat.exact.Spaces.mat;
import static org.critlat.exact.Spaces.space;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.critlat.Jobs;
import org.critlat.algebra.Fields;
import org.critlat.algebra.Multivariate;
import org.critlat.algebra.Polynomials;
import org.critlat.algebra.RealRoot;
import org.critlat.algebra.Tower;
import org.critlat.exact.Spaces.Problem;
import org.critlat.kernel.cell.AffineSpace;
import org.critlat.kernel.number.Field;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Mat;
import org.critlat.kernel.shape.Vec;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.critlat.kernel.work.Stopped;
import org.junit.jupiter.api.Test;

class StepR2Test {
    private static final Job JOB = Job.unlimited();
    private static final Field GOLDEN = new Tower().sqrt(Real.of(5)).field();

    /** Along the first three, det(I + Y) is constant; along the last it is 1 + t^3. */
    private static final Mat XY = mat(0, 1, 0, 0, 0, 0, 0, 0, 0);

    private static final Mat XZ = mat(0, 0, 1, 0, 0, 0, 0, 0, 0);
    private static final Mat YZ = mat(0, 0, 0, 0, 0, 1, 0, 0, 0);
    private static final Mat CYCLE = mat(0, 1, 0, 0, 0, 1, 1, 0, 0);

    private static Elimination solve(Problem problem, Field ground) {
        AffineSpace space = problem.space();
        Elimination e = StepR2.solve(space, problem.near(), ground).orElseThrow();
        assertTrue(space.isFlatBottom(space.at(e.parameters())));
        Real form = Real.ZERO;
        for (int k = 0; k < space.dimension(); k++) {
            Real t = e.parameters().get(k);
            assertEquals(problem.near()[k], t.doubleValue(), 1e-2);
            assertTrue(t.field().contains(ground) || ground.contains(t.field()));
            form = form.add(t.multiply(e.form().get(k)));
        }
        assertEquals(form, e.root());
        assertEquals(Real.ZERO, e.factor().evaluate(e.root()));
        assertTrue(e.eliminant().degree() > 0);
        assertTrue(Polynomials.divides(e.factor(), e.eliminant()));
        return e;
    }

    /** The space through the identity, in other parameters and after a linear map, with a noisy estimate. */
    private static Problem disguised(List<Mat> directions, Random random) {
        int n = directions.size();
        Mat mix = regular(n, random);
        Mat left = regular(3, random);
        Mat right = regular(3, random);
        AffineSpace plain = space(Mat.IDENTITY.scale(Real.ZERO), directions);
        List<Mat> mixed = mix.rows().subList(0, n).stream()
                .map(row -> left.multiply(plain.at(row.entries())).multiply(right))
                .toList();
        List<Real> at = random.ints(n, -3, 4).mapToObj(k -> Real.of(k, 7)).toList();
        Mat origin = left.multiply(right).subtract(space(plain.origin(), mixed).at(at));
        double[] near = at.stream()
                .mapToDouble(t -> t.doubleValue() + 1e-11 * random.nextGaussian())
                .toArray();
        return new Problem(space(origin, mixed), near);
    }

    /** Often the identity, and otherwise sparse; it mixes only the first n coordinates. */
    private static Mat regular(int n, Random random) {
        while (true) {
            long[] entries = new long[9];
            int spread = random.nextInt(3);
            Arrays.setAll(
                    entries,
                    k -> (k % 4 == 0 ? 1 : 0) + (k / 3 < n && k % 3 < n ? random.nextInt(-spread, spread + 1) : 0));
            if (!mat(entries).det().isZero()) return mat(entries);
        }
    }

    @Property(tries = 30)
    void theCubicIsTheDeterminant(@ForAll Random random) {
        AffineSpace space =
                Spaces.random(GOLDEN, 1 + random.nextInt(3), 3, random).space();
        List<Real> t = random.ints(3, -9, 10).mapToObj(Real::of).toList();
        Multivariate value = Cubic.of(space.origin(), space.directions()).polynomial();
        for (int k = 0; k < 3; k++) value = value.substitute(k, t.get(k));
        assertEquals(space.at(t).det(), value.univariate(0).get(0));
    }

    @Test
    void theCubicIsWrittenByFallingDegree() {
        Cubic cubic = Cubic.of(Mat.IDENTITY, List.of(CYCLE, TURNS.get(0)));
        assertEquals(
                "x^3 + x^2*y + x*y + y^2 + 1",
                cubic.written(List.of("x", "y")).values().get(0).plain());
    }

    @Test
    void aGenericMinimumHasDegreeTwoFourOrEight() {
        Random random = new Random(1);
        for (Field field : List.of(Field.Q, GOLDEN)) {
            for (int n = 1; n <= 3; n++) {
                Elimination e = solve(Spaces.random(field, n, 4, random), field);
                assertEquals(1 << n, e.factor().degree());
                assertEquals(field.size() << n, e.root().field().size());
            }
        }
    }

    @Test
    void aGroundThatHoldsThePointDoesNotGrow() {
        Random random = new Random(2);
        for (int n = 1; n <= 3; n++) {
            Problem problem = Spaces.random(Field.Q, n, 3, random);
            Elimination first = solve(problem, Field.Q);
            Field own = first.root().field();
            assertEquals(first.parameters(), solve(problem, own).parameters());
            assertEquals(first.eliminant(), solve(problem, GOLDEN).eliminant());
        }
    }

    @Test
    void aGroundThatHoldsPartOfThePointGrowsByTheRest() {
        Problem problem = Spaces.random(Field.Q, 2, 4, new Random(3));
        Elimination first = solve(problem, Field.Q);
        Real rival = RealRoot.all(first.factor()).stream()
                .filter(r -> r.lo().compareTo(first.root()) > 0 || r.hi().compareTo(first.root()) < 0)
                .findFirst()
                .orElseThrow()
                .adjoinTo(Field.Q);
        assertEquals(12, solve(problem, rival.field()).root().field().size());
    }

    @Property(tries = 300)
    void degenerateSystemsAndSlidingMinima(@ForAll Random random) {
        Mat turn = TURNS.get(0);
        List<List<Mat>> families = List.of(
                TURNS,
                TURNS.subList(0, 2),
                List.of(XY),
                List.of(CYCLE),
                List.of(XY, XZ),
                List.of(turn, XZ),
                List.of(XY, XZ, YZ),
                List.of(turn, XZ, YZ),
                List.of(turn, TURNS.get(1), YZ),
                List.of(turn, TURNS.get(1), TURNS.get(2).add(YZ)));
        Problem problem = disguised(families.get(random.nextInt(families.size())), random);
        solve(problem, Field.Q);
    }

    /** Sparse directions have every coincidence: common factors, curves of saddles, multiple roots. */
    @Property(tries = 300)
    void sparseSpacesWithAKnownMinimum(@ForAll Random random) {
        solve(disguised(Spaces.sparse(1 + random.nextInt(3), random), random), Field.Q);
    }

    /** The directions above the block do not change the determinant, whose minimum along the first is irrational. */
    @Property(tries = 40)
    void anIrrationalMinimumSlides(@ForAll Random random) {
        Mat origin = mat(9, random.nextInt(-1, 2), 0, 1, 8, 0, 0, 0, 7);
        Mat turn = mat(1, 9, 0, -8, random.nextInt(-1, 2), 0, 0, 0, 1);
        double least = Spaces.minimum(space(origin, List.of(turn))).orElseThrow()[0];
        int n = 2 + random.nextInt(2);
        Mat mix = regular(n, random);
        AffineSpace plain = space(origin.scale(Real.ZERO), List.of(turn, XZ, YZ));
        Vec at = new Vec(Real.exactly(least), Real.exactly(random.nextGaussian()), Real.exactly(random.nextGaussian()));
        AffineSpace mixed = space(
                origin,
                mix.rows().subList(0, n).stream()
                        .map(r -> plain.at(r.entries()))
                        .toList());
        double[] near = mix.inverse().at(at).entries().stream()
                .limit(n)
                .mapToDouble(Real::doubleValue)
                .toArray();
        assertTrue(Fields.of(mixed.at(solve(new Problem(mixed, near), Field.Q).parameters()))
                        .size()
                <= 2);
    }

    @Test
    void needlesAndPlates() {
        Problem round = Spaces.random(Field.Q, 2, 4, new Random(4));
        Real tiny = Real.of(10).pow(-30);
        Mat squeeze = Mat.IDENTITY.add(mat(1, 0, 0, 0, 0, 0, 0, 0, 0).scale(tiny.subtract(Real.ONE)));
        AffineSpace thin = space(
                round.space().origin().multiply(squeeze),
                round.space().directions().stream()
                        .map(d -> d.multiply(squeeze))
                        .toList());
        assertEquals(
                solve(round, Field.Q).factor(),
                solve(new Problem(thin, round.near()), Field.Q).factor());
    }

    @Test
    void maximaSaddlesAndSlopesAreRefused() {
        Mat stretch = mat(1, 0, 0, 0, -1, 0, 0, 0, 0);
        for (List<Mat> directions : List.of(
                List.of(stretch),
                List.of(stretch, TURNS.get(0)),
                List.of(stretch, XZ, YZ),
                List.of(mat(1, 0, 0, 0, 0, 0, 0, 0, 0), XY))) {
            double[] near = new double[directions.size()];
            assertEquals(Optional.empty(), StepR2.solve(space(Mat.IDENTITY, directions), near, Field.Q));
        }
    }

    @Test
    void badEstimatesAndCancellation() {
        AffineSpace space = space(Mat.IDENTITY, List.of(CYCLE));
        assertEquals(Optional.empty(), StepR2.solve(space, new double[] {Double.NaN}, Field.Q));
        assertEquals(Optional.empty(), StepR2.solve(space, new double[] {-1}, Field.Q));
        assertThrows(IllegalArgumentException.class, () -> StepR2.solve(space, new double[2], Field.Q));
        Job cancelled = Jobs.cancelledOnce(() -> true);
        // The meter looks at the job only after some millions of steps, and one solution takes fewer.
        Supplier<Long> many = () -> IntStream.range(0, 10_000)
                .filter(i -> StepR2.solve(space, new double[1], Field.Q).isPresent())
                .count();
        assertThrows(Stopped.class, () -> Meter.run(Double.POSITIVE_INFINITY, cancelled, many));
    }
}
