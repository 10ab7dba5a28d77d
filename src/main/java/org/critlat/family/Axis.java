package org.critlat.family;

import org.critlat.catalogue.Parametric;
import org.critlat.kernel.number.Real;

/**
 * A parameter and its range, ends included.
 *
 * @param count how many evenly spaced values a sweep takes; 1 holds the parameter at one value
 */
public record Axis(String name, Real from, Real to, int count) {
    public Real value(int step) {
        return step == 0 ? from : from.add(to.subtract(from).multiply(Real.of(step, count - 1L)));
    }

    @Override
    public String toString() {
        return name + "=" + Parametric.written(from) + ":" + Parametric.written(to) + ":" + count;
    }
}
