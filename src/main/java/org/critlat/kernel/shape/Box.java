package org.critlat.kernel.shape;

import org.critlat.kernel.number.Interval;

/** A vector of 3-space known to within outward-rounded intervals. */
public record Box(Interval x, Interval y, Interval z) {
    public static Box of(double x, double y, double z) {
        return new Box(Interval.of(x), Interval.of(y), Interval.of(z));
    }

    public Interval get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Box add(Box other) {
        return new Box(x.add(other.x), y.add(other.y), z.add(other.z));
    }

    public Box subtract(Box other) {
        return new Box(x.subtract(other.x), y.subtract(other.y), z.subtract(other.z));
    }

    public Box scale(double exact) {
        return new Box(x.multiply(exact), y.multiply(exact), z.multiply(exact));
    }

    public Interval dot(Box other) {
        return x.multiply(other.x).add(y.multiply(other.y)).add(z.multiply(other.z));
    }

    public Interval dot(double a, double b, double c) {
        return x.multiply(a).add(y.multiply(b)).add(z.multiply(c));
    }

    public Box cross(Box other) {
        return new Box(
                y.multiply(other.z).subtract(z.multiply(other.y)),
                z.multiply(other.x).subtract(x.multiply(other.z)),
                x.multiply(other.y).subtract(y.multiply(other.x)));
    }
}
