package org.critlat.prove;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.critlat.exact.Minima;
import org.critlat.kernel.cell.Cases;
import org.critlat.kernel.cell.Cell;
import org.critlat.kernel.cell.Selection;
import org.critlat.kernel.cell.TestSet;
import org.critlat.kernel.certificate.PackedTree;
import org.critlat.kernel.certificate.Proof;
import org.critlat.kernel.certificate.Proof.Node;
import org.critlat.kernel.number.Real;
import org.critlat.kernel.shape.Body;
import org.critlat.kernel.verify.Region;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.critlat.search.Candidate;
import org.critlat.search.CaseTree;
import org.critlat.search.Leaders;
import org.critlat.search.Model;
import org.critlat.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Finds a proof on one body, start by start: a start is a region with two points placed. The checker decides if it is
 * one. What closes a start for one determinant closes it for any smaller one, so nothing is done twice.
 */
public final class Prover {
    /** A proof whose packed trees are longer might be past the 512 MB that a certificate may have as text. */
    public static final long MOST_BYTES = 180_000_000;

    /** One start in so many is closed to estimate the size of a proof. */
    private static final int SAMPLE = 61;

    /** A search takes the starts in rounds. The first has this share of them, and each other so many times all before. */
    private static final int FIRST_SHARE = 64;

    private static final int GROWTH = 4;

    private final ProofSetting setting;
    private final List<Region> starts;

    /** By start, what has closed it so far. */
    private final @Nullable Closed[] closed;

    private record Closed(PackedTree tree, Real least, boolean needsVersionThree) {}

    /**
     * Works out the set G.
     *
     * @param symmetries generators of the body's group
     * @param versionThree whether the proof may use the rules of that version
     */
    public Prover(Body body, List<int[]> symmetries, boolean versionThree, Job job) {
        setting = ProofSetting.of(body, symmetries, versionThree, job);
        starts = CaseTree.starts(setting.cases(), setting.polygons());
        closed = new Closed[starts.size()];
    }

    @SuppressWarnings("ReferenceEquality")
    public boolean isOn(Body body) {
        return setting.body() == body;
    }

    /**
     * Gives what a {@link Search} would, and proves on the way that most starts hold nothing below the leaders. Only the
     * others are searched. The cutoff changes between rounds alone, so the proof does not depend on the threads.
     * It ends after any round that gives the leaders enough.
     */
    public List<Candidate> search(Leaders leaders, Job job) {
        if (Model.merges(setting.body())) return new Search(setting.body(), setting.symmetries(), job).lowest(leaders);
        Search search = new Search(setting.model(), setting.gauge(), setting.cases(), job);
        if (!setting.versionThree()) return search.lowest(leaders);
        List<Integer> order = new ArrayList<>(all());
        Collections.shuffle(order, new Random(1));
        for (int from = 0, to = 1 + order.size() / FIRST_SHARE; from < order.size(); from = to, to *= GROWTH) {
            List<Integer> round = order.subList(from, Math.min(to, order.size()));
            Real cutoff = Real.exactly(leaders.cutoff());
            boolean fits = bytes(order.subList(0, from)) * order.size() <= MOST_BYTES * from;
            if (fits && leaders.cutoff() < Leaders.HIGHEST && !leaders.hasRivals())
                close("search", round, cutoff, () -> Closer.loosely(setting, cutoff, job), job);
            search.below(open(round, cutoff).stream().map(starts::get).toList(), leaders);
            if (leaders.hasEnough()) break;
        }
        return leaders.candidates();
    }

    /**
     * Looks for a proof that no admissible lattice has a smaller determinant, in frame coordinates.
     *
     * @param minima absent if no lattice is expected to reach the bound
     * @param tied cells that are known to hold a best basis, so that only their faces need be tried
     */
    public ProofResult prove(Real least, @Nullable Minima minima, Map<Selection, Cell> tied, Job job) {
        try {
            close("proof", open(all(), least), least, () -> new Closer(setting, least, minima, tied, job), job);
        } catch (DeadEnd end) {
            return end.result;
        }
        List<Closed> all = Arrays.stream(closed).map(Objects::requireNonNull).toList();
        Iterator<Closed> trees = all.iterator();
        List<Node> roots = CaseTree.KINDS.stream()
                .map(kind -> top(kind, Cases.none(kind), 0, trees))
                .toList();
        boolean versionThree = all.stream().anyMatch(Closed::needsVersionThree);
        return new ProofResult.Found(new Proof(setting.symmetries(), roots.get(0), roots.get(1), versionThree));
    }

    /**
     * As {@link #prove}, for a bound that no lattice reaches, unless a sample shows the proof to be too large.
     *
     * @param mostSteps of work, as the {@link Meter} counts them
     * @param mostBytes of packed trees
     */
    public ProofResult proveWithin(double mostSteps, long mostBytes, Real least, Job job) {
        try {
            return Meter.run(
                    mostSteps,
                    job,
                    () -> estimate(least, job) > mostBytes
                            ? new ProofResult.TooLarge()
                            : prove(least, null, Map.of(), job));
        } catch (DeadEnd end) {
            return end.result;
        } catch (Meter.Exhausted e) {
            return new ProofResult.TooLarge();
        }
    }

    private long estimate(Real least, Job job) {
        List<Integer> sample =
                all().stream().filter(i -> i % SAMPLE == SAMPLE / 2).toList();
        close("proof", open(sample, least), least, () -> new Closer(setting, least, null, Map.of(), job), job);
        return SAMPLE * bytes(sample);
    }

    private long bytes(List<Integer> some) {
        return some.stream()
                .map(i -> closed[i])
                .mapToLong(known -> known == null ? 0 : known.tree.bytes().length)
                .sum();
    }

    private List<Integer> all() {
        return IntStream.range(0, starts.size()).boxed().toList();
    }

    /** Those of some starts that are not closed yet for a determinant. */
    private List<Integer> open(List<Integer> some, Real least) {
        return some.stream()
                .filter(i -> Optional.ofNullable(closed[i])
                        .filter(known -> known.least.compareTo(least) >= 0)
                        .isEmpty())
                .toList();
    }

    /** Keeps nothing unless all tasks end well, since how far the others had come would depend on the threads. */
    private void close(String stage, List<Integer> some, Real least, Supplier<Closer> closers, Job job) {
        List<Optional<Closed>> trees = CaseTree.inBatches(stage, some, () -> closing(closers.get(), least), job);
        for (int k = 0; k < some.size(); k++) closed[some.get(k)] = trees.get(k).orElse(null);
    }

    private Function<Integer, Optional<Closed>> closing(Closer closer, Real least) {
        return i -> closer.close(starts.get(i))
                .map(node -> new Closed(PackedTree.of(node), least, closer.hasUsedVersionThree()));
    }

    /** The cases on positions 0 and 1, above the trees of the starts. */
    private Node top(TestSet kind, int[] placed, int position, Iterator<Closed> trees) {
        if (position == 2) return trees.next().tree;
        int[] facets = setting.cases().at(kind, placed, position);
        Node[] nodes = new Node[facets.length];
        int[] more = placed.clone();
        for (int k = 0; k < nodes.length; k++) {
            more[position] = facets[k];
            nodes[k] = top(kind, more, position + 1, trees);
        }
        return new Proof.Branch(position, facets, nodes);
    }
}
