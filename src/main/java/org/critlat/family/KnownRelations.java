package org.critlat.family;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.critlat.algebra.AlgebraException;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.algebra.form.SolvedRelation;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;

/** The relations of a family that are known so far. A member that obeys none of them gives a new one. */
final class KnownRelations {
    private final Members members;
    private final double patience;
    private final Job job;
    private final List<Bivariate> polynomials = new ArrayList<>();
    /** The kinds of member, by degree and contacts, whose elimination has failed and is not tried again. */
    private final Set<Relation> failed = new HashSet<>();

    /** @param patience the steps of work, as the {@link Meter} counts them, that one elimination may take */
    KnownRelations(Members members, double patience, Job job) {
        this.members = members;
        this.patience = patience;
        this.job = job;
    }

    /** The relation of a member, if a known polynomial vanishes there. */
    Optional<Relation> known(Real at, MemberOptimum optimum) {
        Real sparsity = optimum.sample(at).sparsity();
        return polynomials.stream()
                .filter(relation -> relation.reciprocal().holds(at, sparsity))
                .findFirst()
                .map(r -> new Relation(
                        r,
                        r.degree() == 2 ? SolvedRelation.branch(r, at, sparsity.inverse()) : 0,
                        optimum.contacts(),
                        null));
    }

    Relation of(Real at, MemberOptimum optimum) {
        return known(at, optimum).orElseGet(() -> {
            int degree = MinimalPolynomial.over(
                            members.ground(), optimum.sample(at).sparsity())
                    .degree();
            Relation unknown = Relation.unknown(
                    optimum.contacts(),
                    "the relation, of degree " + degree
                            + " in the density, is too large to eliminate within the limits");
            if (failed.contains(unknown)) return unknown;
            attempt(limited -> new FollowedLattice(members, at, optimum)
                            .relation(FollowedLattice.Sample::sparsity, limited))
                    .map(Bivariate::reciprocal)
                    .ifPresentOrElse(polynomials::add, () -> failed.add(unknown));
            return known(at, optimum).orElse(unknown);
        });
    }

    /** One elimination; empty if it is past a limit of size or of work. */
    <T> Optional<T> attempt(Function<Job, Optional<T>> elimination) {
        job.check();
        try {
            return Meter.run(patience, job, () -> elimination.apply(job));
        } catch (AlgebraException | Meter.Exhausted tooLarge) {
            return Optional.empty();
        }
    }
}
