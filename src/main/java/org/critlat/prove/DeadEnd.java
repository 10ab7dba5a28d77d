package org.critlat.prove;

/** Carries a result from deep in the tree of cases up to the {@link Prover}. It never leaves this package. */
final class DeadEnd extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient ProofResult result;

    DeadEnd(ProofResult result) {
        super(null, null, false, false);
        this.result = result;
    }
}
