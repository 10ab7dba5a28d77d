package org.critlat.format.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.critlat.expression.InputException;
import org.critlat.kernel.work.Meter;

/** The words of some lines as one stream, for the formats in which a line's end is just another blank. */
public final class Words {
    private final Iterator<Line> lines;
    private final Function<Line, List<String>> splitter;
    private final Deque<String> ahead = new ArrayDeque<>();
    private Line lineAhead = new Line(0, "");
    private Line line = lineAhead;

    public Words(List<Line> lines, Function<Line, List<String>> splitter) {
        this.lines = lines.iterator();
        this.splitter = splitter;
    }

    /** The line of the word taken last. */
    public Line line() {
        return line;
    }

    /** The next word, or an empty one at the end. */
    public String peek() {
        Meter.charge(20);
        while (ahead.isEmpty() && lines.hasNext()) {
            lineAhead = lines.next();
            ahead.addAll(lineAhead.get(() -> splitter.apply(lineAhead)));
        }
        return ahead.isEmpty() ? "" : ahead.getFirst();
    }

    public boolean atEnd() {
        return peek().isEmpty();
    }

    public String next(String what) {
        if (atEnd()) throw line.error("the data end here, but " + what + " should follow");
        line = lineAhead;
        return ahead.removeFirst();
    }

    public List<String> next(int count, String what) {
        List<String> words = new ArrayList<>();
        while (words.size() < count) words.add(next(what));
        return words;
    }

    public int count(String what) {
        String word = next(what);
        return line.count(word, what);
    }

    /** Whether the word taken last ended its line. */
    public boolean atEndOfLine() {
        return ahead.isEmpty() || lineAhead.number() != line.number();
    }

    public void requireEndOfLine() {
        if (!atEndOfLine()) throw line.error("this line does not hold what the header declares for it");
    }

    /** Takes the next word if it is the given one, in either case. */
    public boolean accept(String word) {
        boolean found = peek().equalsIgnoreCase(word);
        if (found) next(word);
        return found;
    }

    public void expect(String word) {
        String found = next("'" + word + "'");
        if (!found.equalsIgnoreCase(word))
            throw line.error("expected '" + word + "', found " + InputException.quote(found));
    }
}
