package org.critlat.format.lattice;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.critlat.expression.MeteredText;
import org.critlat.format.text.Ledger;
import org.critlat.format.text.Line;

/** Fortran's namelists, such as "&amp;system nat = 1, celldm(1:2) = 3.5 0 /". */
final class Namelists {
    private static final Pattern TOKEN =
            Pattern.compile("(?<name>[A-Za-z][\\w%]*+)\\s*+(?:\\((?<index>[^()=]*+)\\))?+\\s*+="
                    + "|'(?:[^']|'')*+'|\"(?:[^\"]|\"\")*+\"|![^\\n]*+|[,/]|(?:[^\\s,/!]|/(?=[^\\s,&!]))++");
    private static final Pattern REPEATED = Pattern.compile("([0-9]{1,2})\\*(.*)");

    private final Ledger ledger;
    private String name = "";

    /** The place in its array of the next value, from 1. */
    private int index;

    private boolean afterValue;

    private Namelists(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * Enters the settings from a line on, up to a slash or a line that is no part of them. The first value of an array
     * has its name alone, and the second is "name(2)". Returns the index of the line after the last that was read.
     */
    static int enter(List<Line> lines, int from, Predicate<Line> endsList, Ledger ledger) {
        int end = from + 1;
        while (end < lines.size() && !endsList.test(lines.get(end))) end++;
        String text = lines.subList(from, end).stream().map(Line::text).collect(Collectors.joining("\n"));
        Namelists list = new Namelists(ledger);
        int at = from;
        int lineEnd = lines.get(at).text().length();
        for (Matcher token = TOKEN.matcher(MeteredText.of(text)); token.find(); ) {
            while (token.start() > lineEnd) lineEnd += lines.get(++at).text().length() + 1;
            if (token.group().matches("(?i)/|[&$]end")) {
                if (text.substring(token.end(), lineEnd).strip().startsWith("&")) continue;
                return at + 1;
            }
            if (token.group().matches("[&$].*")) ledger.enter(token.group(), lines.get(at));
            else if (!token.group().startsWith("!"))
                list.read(token, lines.get(at).number());
        }
        return end;
    }

    private void read(Matcher token, int line) {
        if (token.group("name") != null) {
            String first = token.group("index") == null
                    ? ""
                    : token.group("index").replaceFirst("(?s):.*", "").strip();
            name = token.group("name");
            index = first.matches("[0-9]{1,4}") ? Integer.parseInt(first) : 1;
            afterValue = false;
        } else if (token.group().equals(",")) {
            // A comma with no value before it leaves an entry as it is.
            if (!afterValue) index++;
            afterValue = false;
        } else {
            Matcher repeated = REPEATED.matcher(token.group());
            String value = repeated.matches() ? repeated.group(2) : token.group();
            for (int k = repeated.matches() ? Integer.parseInt(repeated.group(1)) : 1; k > 0; k--, index++) {
                String key = name.isEmpty() ? value : index == 1 ? name : name + "(" + index + ")";
                if (!value.isEmpty()) ledger.enter(key, new Line(line, value));
            }
            afterValue = true;
        }
    }
}
