package org.critlat.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Cells;

/** Tidies a list of points that Mathematica or NumPy has printed, so that no point is split between lines. */
final class Listings {
    private static final Pattern START =
            Pattern.compile("(?:\\w++\\s*+=\\s*+)?(?<call>(?i:(?:np\\.|numpy\\.)?(?:array|matrix))\\()?(?=[\\[{])");

    private Listings() {}

    static List<Line> tidy(List<Line> lines) {
        List<Line> tidy = new ArrayList<>();
        int depth = 0;
        boolean inCall = false;
        for (int i = 0; i < lines.size(); i++) {
            Line first = lines.get(i);
            StringBuilder text = new StringBuilder(first.text());
            if (depth <= 0) {
                Matcher start = START.matcher(first.text());
                if (!start.lookingAt()) {
                    tidy.add(first);
                    continue;
                }
                depth = 0;
                inCall = start.group("call") != null;
                if (inCall) text.delete(start.start("call"), start.end("call"));
            }
            for (depth += rise(text);
                    depth >= 2 && i + 1 < lines.size();
                    depth += rise(lines.get(i).text())) {
                int last = text.length() - 1;
                // Mathematica breaks even a number, with a backslash.
                if (text.charAt(last) == '\\') text.setLength(last);
                else text.append(' ');
                text.append(lines.get(++i).text());
            }
            if (inCall && depth < 0 && text.charAt(text.length() - 1) == ')') text.setLength(text.length() - 1);
            tidy.add(new Line(first.number(), text.toString()));
        }
        return tidy;
    }

    private static int rise(CharSequence text) {
        return text.chars().map(c -> Cells.step((char) c)).sum();
    }
}
