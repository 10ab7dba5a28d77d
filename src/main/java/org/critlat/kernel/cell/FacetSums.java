package org.critlat.kernel.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.critlat.kernel.number.Interval;
import org.critlat.kernel.shape.Box;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;

/**
 * The paper's set G (3.4): which facets can hold the sum of a point of one facet and a point of another.
 *
 * <p>A facet is left out only when a separating direction has been confirmed with outward rounding, so the lists may be
 * too long but are never too short.
 */
public final class FacetSums {
    /** Beyond this many facets the set would not fit in a gigabyte. */
    public static final int MOST_FACETS = 6000;

    /** Nor would it beyond this many triples, up to order and sign. */
    private static final int MOST_TRIPLES = 1_500_000;

    /** The set G is past a limit. */
    public static final class TooLarge extends ArithmeticException {
        private static final long serialVersionUID = 1;

        TooLarge(String reason) {
            super(reason);
        }
    }

    private static final int[] NONE = {};

    private final int[] opposite;
    private final Orbits orbits;
    private final double slack;
    private final List<Extent> facets;
    private final List<Extent> slabs;
    private final BoxTree facetTree;
    private final BoxTree slabTree;
    /** For each facet i, the facets j for which some facet can hold the sum, in order. */
    private final int[][] partners;
    /** For each facet and each of its partners, those facets in order. */
    private final int[][][] sums;
    /** For each facet and each run of 32 others: a bit for each partner among them, and above it the first one's rank. */
    private final long[][] index;

    /** By pair of facets: 1 or -1 once {@link #reachesOut} is known. A race writes the same value twice. */
    private final byte[] reaches;

    private final Map<Integer, int[]> beyond = new ConcurrentHashMap<>();

    private record Extent(Patch patch, Box bounds, double[] edges, double[] normals) {
        Extent(Patch patch) {
            this(patch, patch.bounds(), patch.edges(), patch.normals());
        }
    }

    /** Facets that miss by less than the slack are listed too. */
    public FacetSums(List<Patch> patches, Orbits orbits, int[] opposite, double slack, Job job) {
        if (opposite.length > MOST_FACETS) throw new TooLarge("the body has over " + MOST_FACETS + " facets");
        this.opposite = opposite;
        this.orbits = orbits;
        this.slack = slack;
        facets = patches.stream().map(Extent::new).toList();
        slabs = patches.stream().map(p -> new Extent(p.beyond())).toList();
        facetTree = new BoxTree(facets.stream().map(Extent::bounds).toList());
        slabTree = new BoxTree(slabs.stream().map(Extent::bounds).toList());
        int n = patches.size();
        reaches = new byte[n * n];
        AtomicInteger total = new AtomicInteger();
        IntStream.Builder[] rows = new IntStream.Builder[n];
        Arrays.setAll(rows, i -> IntStream.builder());
        List<int[]> led = job.map("facet sums", n, i -> triples(i, total, job));
        total.set(0);
        for (int i = 0; i < n; i++) {
            if (i > opposite[i]) continue;
            int[] symmetry = orbits.fromLeast(i);
            for (int pair : led.get(orbits.least(i))) {
                int[] t = {i, symmetry[pair / n], symmetry[pair % n]};
                if (rank(t[0]) > rank(t[1]) || rank(t[1]) > rank(t[2])) continue;
                count(total);
                // Points of the three facets add up to zero: so in any order, and with all signs changed.
                for (int a = 0; a < 3; a++) {
                    for (int turn = 1; turn <= 2; turn++) {
                        int j = t[(a + turn) % 3];
                        int k = t[(a + 2 * turn) % 3];
                        rows[t[a]].add(j * n + opposite[k]);
                        rows[opposite[t[a]]].add(opposite[j] * n + k);
                    }
                }
            }
        }
        partners = new int[n][];
        sums = new int[n][][];
        index = new long[n][n / 32 + 1];
        for (int i = 0; i < n; i++) fill(i, rows[i].build().toArray());
    }

    /**
     * For the least facet of an orbit, the pairs of facets with which it has points that add up to zero. Their orbits
     * come in order, and none before its own. The symmetries give all other triples.
     */
    private int[] triples(int i, AtomicInteger total, Job job) {
        IntStream.Builder found = IntStream.builder();
        int n = opposite.length;
        for (int second = i; second < n && orbits.least(i) == i; second++) {
            int j = second;
            if (orbits.least(j) < i) continue;
            job.check();
            facetTree.anyMeeting(facets.get(i).bounds.add(facets.get(j).bounds), slack, k -> {
                if (orbits.least(k) < orbits.least(j)) return false;
                Meter.charge(cost(i, j, k));
                if (apart(facets.get(i), facets.get(j), facets.get(k))) return false;
                count(total);
                found.add(j * n + opposite[k]);
                return false;
            });
        }
        return found.build().toArray();
    }

    /** Orders the pairs of opposite facets, orbit by orbit. */
    private int rank(int facet) {
        return orbits.least(facet) * opposite.length + Math.min(facet, opposite[facet]);
    }

    private static void count(AtomicInteger total) {
        if (total.incrementAndGet() > MOST_TRIPLES)
            throw new TooLarge("the set G has over " + MOST_TRIPLES + " triples of facets");
    }

    /** The most steps that it takes to part three facets. */
    private long cost(int i, int j, int k) {
        long a = facets.get(i).patch.size();
        long b = facets.get(j).patch.size();
        long c = facets.get(k).patch.size();
        return (a * b + b * c + c * a) * (a + b + c);
    }

    private void fill(int i, int[] codes) {
        int n = opposite.length;
        Arrays.sort(codes);
        int[] js = new int[codes.length];
        int[][] ks = new int[codes.length][];
        int[] run = new int[n];
        int count = 0;
        for (int at = 0; at < codes.length; count++) {
            js[count] = codes[at] / n;
            int length = 0;
            for (; at < codes.length && codes[at] / n == js[count]; at++) {
                if (length == 0 || codes[at] != codes[at - 1]) run[length++] = codes[at] % n;
            }
            ks[count] = Arrays.copyOf(run, length);
        }
        partners[i] = Arrays.copyOf(js, count);
        sums[i] = Arrays.copyOf(ks, count);
        for (int k = count - 1; k >= 0; k--) {
            long bits = index[i][js[k] >> 5] & 0xffff_ffffL;
            index[i][js[k] >> 5] = (long) k << 32 | bits | 1L << (js[k] & 31);
        }
    }

    /** The paper's G(F_i): the facets j for which {@link #sum} is not empty, in order. */
    int[] partners(int i) {
        return partners[i];
    }

    boolean arePartners(int i, int j) {
        return (index[i][j >> 5] >> (j & 31) & 1) == 1;
    }

    /** The facets that F_i + F_j may meet, in order. */
    int[] sum(int i, int j) {
        long entry = index[i][j >> 5];
        int upToJ = (int) entry << (31 - (j & 31));
        return upToJ < 0 ? sums[i][(int) (entry >> 32) + Integer.bitCount(upToJ) - 1] : NONE;
    }

    /** Whether {@link #beyond} lists any facet. A wrong yes would only keep a case that could have been left out. */
    boolean reachesOut(int i, int j) {
        int pair = Math.min(i, j) * opposite.length + Math.max(i, j);
        if (reaches[pair] == 0) {
            Extent a = facets.get(Math.min(i, j));
            Extent b = facets.get(Math.max(i, j));
            Box sum = a.bounds.add(b.bounds);
            boolean out = slabTree.anyMeeting(sum, slack, k -> seemsToCross(a, b, facets.get(k)))
                    || slabTree.anyMeeting(sum, slack, k -> !apart(a, b, slabs.get(k)));
            reaches[pair] = (byte) (out ? 1 : -1);
        }
        return reaches[pair] > 0;
    }

    /** Whether A + B plainly crosses the plane of a facet that is wide enough to have a good normal. */
    private static boolean seemsToCross(Extent a, Extent b, Extent facet) {
        double[] n = facet.normals;
        double level = facet.patch.roughSupport(n[0], n[1], n[2]);
        double reach = a.patch.roughSupport(n[0], n[1], n[2]) + b.patch.roughSupport(n[0], n[1], n[2]);
        return level > 1e-6 && reach > level * (1 + 1e-6);
    }

    /** The facets F for which F_i + F_j may meet {@link Patch#beyond} F, in order. */
    int[] beyond(int i, int j) {
        if (rank(j) < rank(i)) return beyond(j, i);
        int[] known = beyond.get(i * opposite.length + j);
        if (known != null) return known;
        int[] found = orbits.least(i) == i
                ? meeting(i, j)
                : beyond(orbits.least(i), orbits.toLeast(i)[j]).clone();
        for (int k = 0; k < found.length; k++) found[k] = orbits.fromLeast(i)[found[k]];
        Arrays.sort(found);
        beyond.put(i * opposite.length + j, found);
        return found;
    }

    private int[] meeting(int i, int j) {
        Extent a = facets.get(Math.min(i, j));
        Extent b = facets.get(Math.max(i, j));
        IntStream.Builder found = IntStream.builder();
        slabTree.anyMeeting(a.bounds.add(b.bounds), slack, k -> {
            if (!apart(a, b, slabs.get(k))) found.add(k);
            return false;
        });
        return found.build().toArray();
    }

    /**
     * If A + B misses C, the normal of a facet of A + B - C separates them. That is a normal of one of the three, or the
     * cross product of edges of two.
     */
    private boolean apart(Extent a, Extent b, Extent c) {
        double[] guess = Meeting.guess(a.patch, b.patch, c.patch);
        if (guess != null) return guess.length > 0 && below(a.patch, b.patch, c.patch, guess[0], guess[1], guess[2]);
        for (Extent s : List.of(c, a, b)) {
            for (int k = 0; k < s.normals.length; k += 3) {
                if (apart(a, b, c, s.normals[k], s.normals[k + 1], s.normals[k + 2])) return true;
            }
        }
        return apart(a, b, c, a.edges, b.edges) || apart(a, b, c, a.edges, c.edges) || apart(a, b, c, b.edges, c.edges);
    }

    private boolean apart(Extent a, Extent b, Extent c, double[] e, double[] f) {
        for (int p = 0; p < e.length; p += 3) {
            for (int q = 0; q < f.length; q += 3) {
                double x = e[p + 1] * f[q + 2] - e[p + 2] * f[q + 1];
                double y = e[p + 2] * f[q] - e[p] * f[q + 2];
                double z = e[p] * f[q + 1] - e[p + 1] * f[q];
                if (apart(a, b, c, x, y, z)) return true;
            }
        }
        return false;
    }

    private boolean apart(Extent a, Extent b, Extent c, double x, double y, double z) {
        // Only one of the two senses can succeed, and any point of each shape tells which.
        double[] p = a.patch.mid();
        double[] q = b.patch.mid();
        double[] r = c.patch.mid();
        double sense = x * (p[0] + q[0] - r[0]) + y * (p[1] + q[1] - r[1]) + z * (p[2] + q[2] - r[2]) < 0 ? 1 : -1;
        return below(a.patch, b.patch, c.patch, sense * x, sense * y, sense * z);
    }

    /** Whether A + B lies strictly below C in a direction. Floating point proposes; outward rounding confirms. */
    private boolean below(Patch a, Patch b, Patch c, double x, double y, double z) {
        double rough = a.roughSupport(x, y, z) + b.roughSupport(x, y, z) + c.roughSupport(-x, -y, -z);
        return rough < -slack * (Math.abs(x) + Math.abs(y) + Math.abs(z))
                && Interval.up(Interval.up(a.support(x, y, z) + b.support(x, y, z)) + c.support(-x, -y, -z)) < 0;
    }
}
