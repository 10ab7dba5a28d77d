package org.critlat.family;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.critlat.algebra.AlgebraException;
import org.critlat.algebra.Bivariate;
import org.critlat.algebra.MinimalPolynomial;
import org.critlat.algebra.SolvedRelation;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Stopped;

/** The relations of a family that are known so far. A member that obeys none of them gives a new one. */
final class KnownRelations {
    private final Members members;
    private final Duration patience;
    private final Job job;
    private final List<Bivariate> relations = new ArrayList<>();
    /** Members like these are not tried again. */
    private final Set<Relation> failed = new HashSet<>();

    /** @param patience the time for one elimination */
    KnownRelations(Members members, Duration patience, Job job) {
        this.members = members;
        this.patience = patience;
        this.job = job;
    }

    /** The law of a known relation, if one holds. */
    Optional<Relation> known(Real at, MemberOptimum stance) {
        Real sparsity = stance.footing(at).sparsity();
        return relations.stream()
                .filter(relation -> relation.reciprocal().holds(at, sparsity))
                .findFirst()
                .map(r -> new Relation(
                        r,
                        r.degree() == 2 ? SolvedRelation.branch(r, at, sparsity.inverse(), job) : 0,
                        stance.contacts(),
                        null));
    }

    Relation of(Real at, MemberOptimum stance) {
        return known(at, stance).orElseGet(() -> {
            int degree = MinimalPolynomial.over(
                            members.ground(), stance.footing(at).sparsity())
                    .degree();
            Relation unknown = Relation.unknown(
                    stance.contacts(),
                    "the relation, of degree " + degree
                            + " in the density, is too large to eliminate within the limits");
            if (failed.contains(unknown)) return unknown;
            attempt(limited -> new FollowedLattice(members, at, stance)
                            .relation(FollowedLattice.Footing::sparsity, limited))
                    .map(Bivariate::reciprocal)
                    .ifPresentOrElse(relations::add, () -> failed.add(unknown));
            return known(at, stance).orElse(unknown);
        });
    }

    /** One elimination; empty if it is past a limit of size, or takes too long. */
    <T> Optional<T> attempt(Function<Job, Optional<T>> elimination) {
        job.check();
        try {
            return elimination.apply(job.withTimeLimit(patience));
        } catch (Stopped stopped) {
            if (stopped.cancelled()) throw stopped;
            return Optional.empty();
        } catch (AlgebraException tooLarge) {
            return Optional.empty();
        }
    }
}
