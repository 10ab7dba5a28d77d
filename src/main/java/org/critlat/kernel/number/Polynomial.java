package org.critlat.kernel.number;

import java.util.ArrayList;
import java.util.List;

/** A polynomial in one variable, constant first. Zero has no coefficients and degree -1. */
public record Polynomial(List<Real> coefficients) {
    public static final Polynomial X = of(Real.ZERO, Real.ONE);

    public Polynomial {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).isPlainZero()) length--;
        coefficients = List.copyOf(coefficients.subList(0, length));
    }

    public static Polynomial of(Real... coefficients) {
        return new Polynomial(List.of(coefficients));
    }

    public int degree() {
        return coefficients.size() - 1;
    }

    public Real get(int power) {
        return power < coefficients.size() ? coefficients.get(power) : Real.ZERO;
    }

    public Real evaluate(Real x) {
        Real value = Real.ZERO;
        for (int i = degree(); i >= 0; i--) value = value.multiply(x).add(get(i));
        return value;
    }

    public Polynomial multiply(Real factor) {
        return new Polynomial(coefficients.stream().map(c -> c.multiply(factor)).toList());
    }

    public Polynomial derivative() {
        List<Real> derived = new ArrayList<>();
        for (int i = 1; i <= degree(); i++) derived.add(get(i).multiply(i));
        return new Polynomial(derived);
    }

    public Polynomial monic() {
        return multiply(get(degree()).inverse());
    }
}
