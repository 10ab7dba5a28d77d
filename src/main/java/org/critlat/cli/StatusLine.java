package org.critlat.cli;

import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.critlat.report.Printable;
import org.jspecify.annotations.Nullable;

/** A bar on a terminal, once the work has lasted a second. It counts the inputs of a batch, or the steps of a stage. */
final class StatusLine implements AutoCloseable {
    private record State(String message, long done, long total) {}

    private static final Duration QUIET = Duration.ofSeconds(1);
    private static final int REFRESH_MILLIS = 200;
    private static final int WIDTH = 79;
    private static final int LONGEST_NAME = 24;

    private final Streams streams;
    private final int items;
    private final @Nullable Timer timer;
    private final long start = System.nanoTime();
    private volatile State state = new State("", 0, 1);
    private volatile int finished;
    private volatile boolean closed;
    private @Nullable ProgressBar bar;

    StatusLine(Streams streams, int items) {
        this.streams = streams;
        this.items = items;
        timer = streams.isTerminal() ? new Timer("critlat-progress", true) : null;
        if (timer == null) return;
        TimerTask refresh = new TimerTask() {
            @Override
            public void run() {
                refresh();
            }
        };
        timer.schedule(refresh, QUIET.toMillis(), REFRESH_MILLIS);
    }

    void stage(String name, String stage, long done, long total) {
        if (timer == null) return;
        String subject = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) : name;
        state = new State(subject + ": " + stage, done, total);
    }

    void finished(int count) {
        finished = count;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) timer.cancel();
        if (bar != null) bar.close();
        streams.clearStatus();
    }

    private synchronized void refresh() {
        if (closed) return;
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setStyle(ProgressBarStyle.ASCII)
                    .setInitialMax(items)
                    .setUpdateIntervalMillis(REFRESH_MILLIS)
                    .continuousUpdate()
                    .hideEta()
                    .startsFrom(0, Duration.ofNanos(System.nanoTime() - start))
                    .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                    .build();
        }
        State now = state;
        bar.setExtraMessage(Printable.of(now.message()));
        bar.stepTo(items > 1 ? finished : now.done()).maxHint(items > 1 ? items : Math.max(1, now.total()));
    }

    /** Locks the streams, so that no line is drawn after {@link #close} has erased the last. */
    private void show(String line) {
        synchronized (streams) {
            if (!closed) streams.status(line);
        }
    }
}
