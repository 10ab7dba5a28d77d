package org.critlat.cli;

/** Prints outcomes one after another, and keeps the highest exit code. */
final class Printer {
    private final Streams streams;
    private final Destination destination;
    private final String separator;
    private boolean printed;
    private int done;
    private int code = Exit.DONE;

    /** {@code spaced} puts an empty line between results. */
    Printer(Streams streams, boolean spaced) {
        this(streams, streams::print, spaced);
    }

    Printer(Streams streams, Destination destination, boolean spaced) {
        this.streams = streams;
        this.destination = destination;
        separator = spaced ? "\n" : "";
    }

    void print(Outcome outcome) {
        code = Math.max(code, outcome.code());
        if (outcome.code() == Exit.DONE) done++;
        if (!outcome.text().isEmpty()) {
            destination.print((printed ? separator : "") + outcome.text());
            printed = true;
        }
        outcome.warnings().forEach(streams::warn);
    }

    /** How many outcomes had the code 0. */
    int done() {
        return done;
    }

    int code() {
        return code;
    }
}
