package org.critlat.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.critlat.algebra.form.ClosedForms;
import org.critlat.kernel.number.Real;
import org.junit.jupiter.api.Test;

/** Symja takes seconds to start. These run work on a class path that has neither it nor Rings. */
class LazyLoadingTest {
    public static final class SquareRoots implements Supplier<String> {
        @Override
        public String get() {
            Tower tower = new Tower();
            Real x = tower.sqrt(Real.of(2)).add(tower.sqrt(Real.of(5)));
            return ClosedForms.of(x).plain() + " " + MinimalPolynomial.of(x);
        }
    }

    public static final class TrueResultant implements Supplier<String> {
        @Override
        public String get() {
            Multivariate square = Multivariate.variable(0).multiply(Multivariate.variable(0));
            return Resultants.of(square, square, 0).polynomial().univariate(0).toString();
        }
    }

    private static Object runWithoutLibraries(Class<?> work) throws Exception {
        URL[] path = Stream.of(work, Real.class)
                .map(c -> c.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            return ((Supplier<?>)
                            loader.loadClass(work.getName()).getConstructor().newInstance())
                    .get();
        }
    }

    @Test
    void squareRootsNeedNeitherLibrary() throws Exception {
        assertEquals("sqrt(2) + sqrt(5) [9, 0, -14, 0, 1]", runWithoutLibraries(SquareRoots.class));
    }

    @Test
    void aResultantNeedsSymja() {
        assertThrows(NoClassDefFoundError.class, () -> runWithoutLibraries(TrueResultant.class));
    }
}
