package org.critlat;

import java.util.Random;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.junit.jupiter.api.DynamicTest;

/**
 * Seeds every property that names no seed of its own, so that a failure repeats on every machine; jqwik has no setting
 * for this. {@code mvn test -Dcritlat.seed=N} tries other samples.
 */
public final class FixedSeed implements AroundPropertyHook {
    private static final String SEED = System.getProperty("critlat.seed", "9909172");

    /** A costly property as JUnit's tests, one for each of so many seeds, since jqwik cannot run tests side by side. */
    public static Stream<DynamicTest> forSeeds(int count, LongConsumer property) {
        return new Random(Long.parseLong(SEED))
                .longs(count)
                .mapToObj(seed -> DynamicTest.dynamicTest("seed " + seed, () -> property.accept(seed)));
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        if (context.attributes().seed().isEmpty()) {
            context.attributes().setSeed(SEED);
        }
        return property.execute();
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
