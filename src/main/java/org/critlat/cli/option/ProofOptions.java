package org.critlat.cli.option;

import java.util.function.Function;
import org.critlat.cli.output.Failure;
import org.critlat.engine.Aim;
import org.critlat.engine.Request;
import org.critlat.format.polytope.PolytopeInput;
import org.critlat.kernel.number.Real;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how much is to be proved, and for which checker. */
public final class ProofOptions {
    public static final String ALL = "List every critical lattice, even if that takes a longer proof.";

    private @Nullable Real gap;
    private int version = Request.NEWEST_VERSION;

    @Option(names = "--exact", order = 4, description = "Take rounded decimals as exact, instead of giving bounds.")
    private boolean exact;

    @Option(names = "--bounds", order = 4, description = "Skip the exact pass, and prove bounds within the gap.")
    private boolean bounds;

    @Option(names = "--all", order = 4, description = ALL)
    private boolean all;

    @Option(
            names = "--gap",
            order = 4,
            paramLabel = "G",
            description = "How far apart bounds may be (default: 1e-6, and 1e-3 for a curved body).")
    void setGap(String text) {
        Real value = CommonOptions.decimal(text);
        if (value == null || !Request.isGap(value)) {
            throw new Failure("--gap needs a number from 1e-9 to 1, such as 1e-4, not '" + text + "'");
        }
        gap = value;
    }

    @Option(
            names = "--certificate-version",
            order = 5,
            paramLabel = "N",
            description = "The newest format that the proof may need: 1 or 2, for older checkers, or 3 (default).")
    void setVersion(String text) {
        if (!text.matches("[123]")) throw new Failure("--certificate-version needs 1, 2 or 3, not '" + text + "'");
        version = Integer.parseInt(text);
    }

    /** What to ask of each body. Options that contradict each other are refused. */
    public Function<PolytopeInput, Request> asking(boolean numeric) {
        if (numeric && exact) throw new Failure("--numeric cannot go with --exact");
        if (bounds && (numeric || exact))
            throw new Failure("--bounds cannot go with " + (exact ? "--exact" : "--numeric"));
        Aim aim = numeric ? Aim.NUMERIC : exact ? Aim.EXACT : bounds ? Aim.BOUNDED : null;
        return input -> Request.of(input, aim, gap, version).withAllLattices(all);
    }

    public boolean all() {
        return all;
    }
}
