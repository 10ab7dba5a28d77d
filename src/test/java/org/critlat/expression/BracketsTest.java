package org.critlat.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.critlat.kernel.work.Job;
import org.critlat.kernel.work.Meter;
import org.junit.jupiter.api.Test;

class BracketsTest {
    @Test
    void bracketsAndDoubleQuotesHideSeparators() {
        assertEquals(
                List.of("max(1, 2)", "\"a, (b\"", "", "{3; [4]}"),
                Brackets.split("max(1, 2), \"a, (b\",; {3; [4]}", ",;"));
    }

    @Test
    void aBracketFindsItsPartnerOrTheEnd() {
        assertEquals(6, Brackets.partner("f[(a)b]c", 1, 8));
        assertEquals(5, Brackets.partner("f[(a)b]c", 1, 5));
        assertTrue(Brackets.isEnclosed("((a)(b))"));
        assertFalse(Brackets.isEnclosed("(a)(b)"));
        assertEquals(new Brackets.Depth(-1, 2), Brackets.depth("[(a)]}"));
    }

    @Test
    void aQuoteClosesOnItsOwnLine() {
        assertEquals(3, Brackets.closingQuote("'a\"'", 0, 4));
        assertEquals(-1, Brackets.closingQuote("'a\n'", 0, 4));
    }

    @Test
    void scanningAndSearchingCanBeStopped() {
        String text = "(a)".repeat(1_000_000);
        assertThrows(Meter.Exhausted.class, () -> Meter.run(1e6, Job.unlimited(), () -> Brackets.depth(text)));
        assertThrows(
                Meter.Exhausted.class,
                () -> Meter.run(1e6, Job.unlimited(), () -> Pattern.matches("[^b]*+", MeteredText.of(text))));
    }
}
