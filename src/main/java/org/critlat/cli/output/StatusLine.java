package org.critlat.cli.output;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.critlat.report.Printable;
import org.critlat.run.Runner;
import org.jspecify.annotations.Nullable;

/**
 * Tells on standard error how a long run is going. A terminal gets a bar, which counts the inputs of a batch or the steps
 * of a stage. Any standard error gets a line on what is known so far of an input that takes long.
 */
public final class StatusLine implements AutoCloseable {
    private record State(String message, long done, long total) {}

    /** What is known of an input, to be said once it has run for a while. */
    private record Note(Duration due, String text) {}

    private static final Duration BEFORE_BAR = Duration.ofSeconds(1);
    private static final Duration BEFORE_NOTE = Duration.ofSeconds(4);
    private static final int REFRESH_MILLIS = 200;
    private static final int WIDTH = 79;
    private static final int LONGEST_NAME = 24;

    private final Streams streams;
    private final int items;
    private final Runner runner;
    private final Duration start;
    private final AtomicInteger finished = new AtomicInteger();
    private final Map<Integer, Note> notes = new ConcurrentHashMap<>();
    private volatile State state = new State("", 0, 1);
    private volatile boolean closed;
    private @Nullable ProgressBar bar;

    public StatusLine(Streams streams, int items, Runner runner) {
        this.streams = streams;
        this.items = items;
        this.runner = runner;
        start = runner.now();
    }

    public void stage(String name, String stage, long done, long total) {
        if (!streams.isTerminal()) return;
        String subject = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) : name;
        state = new State(subject + ": " + stage, done, total);
    }

    /** Replaces what is to be said of an input that was begun at some time. */
    public void note(int index, Duration begun, String text) {
        notes.put(index, new Note(begun.plus(BEFORE_NOTE), text));
    }

    public void finished(int index) {
        notes.remove(index);
        finished.incrementAndGet();
    }

    /** Says what is due. The thread that waits for the results calls this often. */
    public void refresh() {
        Duration now = runner.now();
        notes.forEach((index, note) -> {
            if (now.compareTo(note.due) >= 0 && !runner.isInterrupted() && notes.remove(index, note))
                streams.warn(note.text);
        });
        if (!streams.isTerminal() || now.minus(start).compareTo(BEFORE_BAR) < 0) return;
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setStyle(ProgressBarStyle.ASCII)
                    .setInitialMax(items)
                    .setUpdateIntervalMillis(REFRESH_MILLIS)
                    .continuousUpdate()
                    .hideEta()
                    .startsFrom(0, now.minus(start))
                    .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                    .build();
        }
        State latest = state;
        bar.setExtraMessage(Printable.of(latest.message()));
        bar.stepTo(items > 1 ? finished.get() : latest.done()).maxHint(items > 1 ? items : Math.max(1, latest.total()));
    }

    @Override
    public void close() {
        closed = true;
        if (bar != null) bar.close();
        streams.clearStatus();
    }

    /** Locks the streams, so that no line is drawn after {@link #close} has erased the last. */
    private void show(String line) {
        synchronized (streams) {
            if (!closed) streams.status(line);
        }
    }
}
