package org.critlat.kernel.shape;

import org.critlat.kernel.number.Interval;
import org.critlat.kernel.work.Meter;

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

    /** The symmetric trilinear form m with m(W, W, W) = 6 det W, on matrices given by their rows. */
    public static Interval mixed(Box[] w, Box[] p, Box[] q) {
        Meter.charge(300);
        Interval sum = Interval.ZERO;
        for (int a = 0; a < 3; a++) {
            int b = (a + 1) % 3;
            int c = (a + 2) % 3;
            sum = sum.add(w[a].dot(p[b].cross(q[c]).add(q[b].cross(p[c]))));
        }
        return sum;
    }

    public Box cross(Box other) {
        return new Box(
                y.multiply(other.z).subtract(z.multiply(other.y)),
                z.multiply(other.x).subtract(x.multiply(other.z)),
                x.multiply(other.y).subtract(y.multiply(other.x)));
    }
}
