package org.critlat.format.text;

import java.util.List;
import java.util.regex.Pattern;
import org.critlat.expression.Brackets;
import org.critlat.expression.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the decimal commas of one file into points. Refuses the file if a mark may separate thousands instead, or if
 * brackets may stand for a minus sign.
 */
public final class DecimalMarks {
    private static final Pattern COMMA = Pattern.compile("[0-9],[0-9]");
    private static final Pattern BRACKETED = Pattern.compile("\\([0-9.,]++\\)");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2}[,.][0-9]{3}");

    private boolean surelySigned;
    private boolean someBare;
    private @Nullable InputException doubtfulBrackets;
    private boolean surelyComma;
    private @Nullable InputException doubtfulComma;
    private @Nullable InputException doubtfulPoint;

    /** An entry with points for decimal marks. Commas inside brackets separate arguments, and stay. */
    public String withPoints(Line line, String entry) {
        noteSign(line, entry);
        if (entry.indexOf(',') < 0) {
            if (doubtfulPoint == null
                    && entry.length() <= 8
                    && THOUSANDS.matcher(entry).matches()) {
                doubtfulPoint = doubt(line, entry, "point", "other entries have decimal commas");
            }
            return entry;
        }
        List<String> parts = Brackets.split(entry, ",");
        if (parts.size() == 1 || !COMMA.matcher(entry).find()) return entry;
        String pointed = String.join(".", parts);
        if (entry.indexOf('.') >= 0 || pointed.matches("[-+]?[0-9]++\\.[0-9]++\\.[0-9.]++")) {
            throw line.error(InputException.quote(entry) + " has several marks; remove the thousands separators");
        }
        if (!THOUSANDS.matcher(entry).matches() || line.text().indexOf(';') >= 0) {
            surelyComma = true;
        } else if (doubtfulComma == null) {
            doubtfulComma = doubt(line, entry, "comma", "no other entry shows which");
        }
        return pointed;
    }

    private void noteSign(Line line, String entry) {
        surelySigned |= entry.indexOf('-') >= 0;
        someBare |= !entry.startsWith("(");
        if (doubtfulBrackets == null
                && entry.startsWith("(")
                && BRACKETED.matcher(entry).matches()) {
            doubtfulBrackets = line.error(InputException.quote(entry)
                    + " may be a negative number as accountants write it; use a minus sign, or drop the brackets");
        }
    }

    /** To be called after the last entry. */
    public void confirm() {
        if (doubtfulBrackets != null && someBare && !surelySigned) throw doubtfulBrackets;
        if (surelyComma && doubtfulPoint != null) throw doubtfulPoint;
        if (!surelyComma && doubtfulComma != null) throw doubtfulComma;
    }

    private static InputException doubt(Line line, String entry, String mark, String why) {
        return line.error("the " + mark + " in " + InputException.quote(entry) + " may mark decimals or thousands, and "
                + why + "; use decimal points throughout, and no thousands separators");
    }
}
