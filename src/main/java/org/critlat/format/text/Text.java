package org.critlat.format.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.critlat.expression.InputException;
import org.critlat.expression.Limit;
import org.critlat.expression.MeteredText;
import org.critlat.expression.Symbols;

/** Undoes what editors and word processors do to a file: its encoding, its line ends and its typography. */
public final class Text {
    /** What comes along from a terminal or a Markdown page: colour codes and fences. */
    private static final Pattern PASTED = Pattern.compile("\\e\\[[0-9;]*+m|(?m)^```[\\w ]*+$");

    /** In Mathematica's Root[#1^3 - 2 &, 1] the sign # starts no comment. */
    private static final Pattern SLOTS = Pattern.compile("Root\\[[^&\\[]{0,100000}+&");

    static final String QUOTED = "\"(?:[^\"\\\\]|\\\\.)*+\"|'[^']*+'";

    /** A string opens where a value can. Elsewhere a quote is a transpose, an apostrophe or a unit. */
    private static final Pattern STRING_OR_COMMENT =
            Pattern.compile("(?<![^\\s=:,;(\\[{])(?:" + QUOTED + ")(?![^\\s=:,;)\\]}/])|#");

    /** Extended XYZ has no comments, so among its keys a # may be part of a word. */
    private static final Pattern XYZ_KEYS = Pattern.compile("(?i)lattice=[\"']|:R:3");

    private static final int BLOCK = 1 << 12;

    private Text() {}

    public static String decode(byte[] content) {
        Limit.BYTES.check(content.length);
        if (startsWith(content, 0x1f, 0x8b)) throw new InputException("the file is compressed with gzip; unpack it");
        if (startsWith(content, 'P', 'K', 3, 4)) {
            throw new InputException("the file is a zip archive or a spreadsheet; unpack it, or save it as CSV");
        }
        String text;
        try {
            text = decode(content, charset(content).newDecoder());
        } catch (CharacterCodingException e) {
            // Code pages agree on all that a number is made of, so a wrong guess can only cause a refusal.
            MeteredText.charge(content.length);
            text = new String(content, Charset.forName("windows-1252"));
        }
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') start++;
        while (start < end && text.charAt(end - 1) == 0x1a) end--;
        text = text.substring(start, end);
        return text.contains("```") || text.indexOf(0x1b) >= 0
                ? PASTED.matcher(MeteredText.of(text)).replaceAll("")
                : text;
    }

    /** A block at a time, so that a time limit can stop it. */
    private static String decode(byte[] content, CharsetDecoder decoder) throws CharacterCodingException {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer block = CharBuffer.allocate(BLOCK);
        StringBuilder text = new StringBuilder(content.length);
        for (CoderResult result = CoderResult.OVERFLOW; result.isOverflow(); block.clear()) {
            result = decoder.decode(bytes, block, true);
            if (result.isError()) result.throwException();
            text.append(block.array(), 0, block.position());
            MeteredText.charge(block.position());
        }
        return text.toString();
    }

    /** Every line, empty ones included. A time limit can stop whoever goes through them. */
    public static Stream<String> rawLines(String text) {
        return text.lines().filter(line -> {
            MeteredText.charge(line.length());
            return true;
        });
    }

    /** Refuses a text with a zero byte. */
    public static void requireNoZeros(String text) {
        int zero = text.indexOf('\0');
        if (zero < 0) return;
        int line = (int) rawLines(text.substring(0, zero + 1)).count();
        throw new InputException("", line, "there is a zero byte here; the file is damaged, or it is not text");
    }

    /** The encoding, by the byte-order mark, or else by where the zero bytes of the first characters fall. */
    private static Charset charset(byte[] c) {
        if (isUtf32(c)) return Charset.forName("UTF-32");
        if (startsWith(c, 0xff, 0xfe)) return StandardCharsets.UTF_16LE;
        if (startsWith(c, 0xfe, 0xff)) return StandardCharsets.UTF_16BE;
        int length = Math.min(c.length, 64);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) zeros[i % 2] += c[i] == 0 ? 1 : 0;
        if (zeros[0] == 0 && 4 * zeros[1] > length) return StandardCharsets.UTF_16LE;
        return zeros[1] == 0 && 4 * zeros[0] > length ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
    }

    public static boolean isUtf32(byte[] content) {
        return startsWith(content, 0xff, 0xfe, 0, 0) || startsWith(content, 0, 0, 0xfe, 0xff);
    }

    private static boolean startsWith(byte[] content, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == content.length || content[i] != (byte) prefix[i]) return false;
        }
        return true;
    }

    /** The index of the first # that is not in a string, or -1. */
    private static int commentStart(String line) {
        if (line.indexOf('#') < 0) return -1;
        boolean isXyz = XYZ_KEYS.matcher(MeteredText.of(line)).find();
        for (Matcher found = STRING_OR_COMMENT.matcher(MeteredText.of(line)); found.find(); ) {
            int at = found.start();
            // A spreadsheet puts quotes around a comment.
            if (line.startsWith("\"# ", at) && (at == 0 || ",;\t".indexOf(line.charAt(at - 1)) >= 0)) return at;
            if (line.charAt(at) == '#' && !(isXyz && at > 0 && line.charAt(at - 1) > ' ')) return at;
        }
        return -1;
    }

    /** The lines that hold more than a comment, in plain typography. */
    public static List<Line> lines(String text) {
        Limit.LINES.check((double) rawLines(text).count());
        List<Line> lines = new ArrayList<>();
        String named = text.contains("Root[")
                ? SLOTS.matcher(MeteredText.of(text))
                        .replaceAll(
                                root -> Matcher.quoteReplacement(root.group().replaceAll("#1?", " slot_")))
                : text;
        Iterator<String> raw = rawLines(named).iterator();
        for (int number = 1; raw.hasNext(); number++) {
            String line = raw.next();
            int comment = commentStart(line);
            // A spreadsheet's #REF! or #N/A is a lost value, and a row that starts with one must not vanish.
            if (comment >= 0 && !line.substring(comment).matches("#(N/A|[A-Z/0]+[!?])[,;\t].*")) {
                line = line.substring(0, comment);
            }
            line = Symbols.plain(line).strip();
            if (!line.isEmpty()) lines.add(new Line(number, line));
        }
        return lines;
    }
}
