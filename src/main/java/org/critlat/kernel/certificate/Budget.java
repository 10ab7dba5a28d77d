package org.critlat.kernel.certificate;

/**
 * The memory that one certificate may take. A few bytes of a file can stand for far more in memory, so the reader
 * estimates each part's cost before it is spent. The estimates are rough, and the budget is well below the heap.
 */
final class Budget {
    private final long total;
    private long left;

    Budget(long bytes) {
        total = bytes;
        left = bytes;
    }

    static Budget ofHeap() {
        return new Budget(Runtime.getRuntime().maxMemory() / 3);
    }

    long left() {
        return left;
    }

    /** For what is kept; a negative amount is given back. */
    void spend(double bytes, String place) {
        borrow(bytes, place);
        left -= (long) bytes;
    }

    /** For what is needed only during one calculation. */
    void borrow(double bytes, String place) {
        if (bytes > left) {
            throw new Rejection(place, "past the limit on memory, a third of Java's heap (" + (total >> 20) + " MB)");
        }
    }
}
