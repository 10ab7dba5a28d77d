package org.critlat.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.critlat.expression.Limit;
import org.critlat.expression.MeteredText;

/** The second line of an extended XYZ file: keys with their values, among them the names of the columns. */
public final class XyzKeys {

    /** A bare value takes in the numbers and truth values after it, so that pbc=T T F is not cut short. */
    private static final Pattern PAIR = Pattern.compile(
            "(" + Text.QUOTED + "|[^\\s=,;]++)(?:\\s*+=\\s*+(" + Text.QUOTED
                    + "|\\{[^{}]*+}|\\[(?:[^\\[\\]]|\\[[^\\[\\]]*+])*+]"
                    + "|(?:[^\\s,;]|[,;](?!\\w++=))++(?:\\s++(?:[-+.0-9][-+.0-9eEdD]*+|(?i:true|false|t|f)),?(?![^\\s])(?!\\s*+=))*+))?");

    /** Each column, or run of columns, has a name, a type and a width. */
    private static final Pattern COLUMN = Pattern.compile("(?i)([^:]++):[SIRL]:([0-9]{1,4}+):?");

    private XyzKeys() {}

    /** The keys as an object. A word without a value has itself as one. */
    public static Json of(Line line) {
        List<Json> keys = new ArrayList<>();
        for (Matcher pair = line.matcher(PAIR); pair.find(); ) {
            String value = pair.group(pair.group(2) == null ? 1 : 2);
            keys.add(Json.scalar(Wrapping.unquoted(pair.group(1)), new Line(line.number(), Wrapping.unquoted(value))));
            Limit.SYMBOLS.check(keys.size());
        }
        return Json.object(line.number(), keys);
    }

    /** Enters the keys, and all columns but the position. Returns the first column of that, or -1. */
    public static int enter(Json keys, Ledger ledger) {
        ledger.open(keys);
        // The format lists every site, so its symmetries add none.
        ledger.take("spacegroup|unitcell|occupancy");
        int position = -1;
        int at = 0;
        for (Matcher column = COLUMN.matcher(MeteredText.of(keys.textOf("properties"))); column.find(); ) {
            if (column.group().matches("(?i)pos(?:itions?)?:R:3:?")) position = at;
            else ledger.enter(column.group(1), new Line(keys.line(), "column"));
            at += Integer.parseInt(column.group(2));
        }
        return position;
    }
}
