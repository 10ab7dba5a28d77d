package org.critlat.exact;

import java.util.List;
import java.util.Set;
import org.critlat.algebra.Resultants;
import org.critlat.kernel.number.Polynomial;
import org.critlat.kernel.number.Real;

/**
 * The outcome of step R2 on an affine space of bases.
 *
 * @param parameters the stationary point of the determinant
 * @param form the integer coefficients of the linear form in the parameters that the elimination kept
 * @param eliminant a polynomial that vanishes at that form's value: what the resultants gave, or with one parameter
 *     the derivative itself
 * @param factor its monic irreducible factor that has the root
 * @param root the form's value at the stationary point
 * @param means what computed the resultants, if there were any
 */
public record Elimination(
        List<Real> parameters,
        List<Integer> form,
        Polynomial eliminant,
        Polynomial factor,
        Real root,
        Set<Resultants.Means> means) {}
