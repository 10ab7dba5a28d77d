package org.critlat.format.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.critlat.expression.InputException;

/**
 * The account of one input's keys, tags, elements, columns and cards. A parser enters all that it finds, and the reader
 * takes out what it uses. Of the rest, what is harmless is dropped, what changes the subject is refused, and all else is
 * named in one warning. {@link Keys} knows which is which.
 */
public final class Ledger {
    private static final int MOST_NAMED = 50;

    /** A title that has the form of a key and its value. */
    private static final Pattern SETTING = Pattern.compile(
            "\"?(\\p{L}[\\p{L}_ -]{0,30}?)\"?(?:\\s*+[:=,;]|\\s(?=[-+.0-9]|(?:T|F|True|False)\\b))(.*)");

    /** In a title the other words may mean anything, and a space group may well be that of a primitive cell. */
    private static final Set<Keys.Change> IN_TITLES =
            Set.of(Keys.Change.SIZE, Keys.Change.RADIUS, Keys.Change.SCALE, Keys.Change.PERIODICITY);

    private static final Pattern SCALE_WORD = Pattern.compile(
            "(?i)(?<![\\p{L}-])(?:scal(?:e|ed|ing)|alat|acell|celldm"
                    + "|lattice[ _-]?(?:const(?:ant)?|param(?:eter)?)|multipl(?:y|ied|ier)|units? of(?=\\s*+(?:a0?\\b|[.0-9])))(?!\\p{L})(.*)");

    private static final Pattern NEXT_NUMBER =
            Pattern.compile("[^,]*?,?\\s*+(?<![\\p{L}0-9.(])([.0-9]*[0-9][-+./0-9eE]*+)");

    private final List<Json> unread = new ArrayList<>();
    private final List<Line> titles = new ArrayList<>();

    /** Enters a value under its key. */
    public void enter(Json part) {
        if (!part.key().isEmpty()) unread.add(part);
    }

    public void enter(String key, Line value) {
        enter(Json.scalar(key, value));
    }

    /** Enters the members of an object. */
    public void open(Json object) {
        object.children().forEach(this::enter);
    }

    /** Takes out the parts whose names, as {@link Keys#plain} spells them, fit a pattern. */
    public List<Json> take(String names) {
        Pattern pattern = Pattern.compile(names);
        return take(part -> pattern.matcher(Keys.plain(part.key())).matches());
    }

    /** Takes out this very part, and no other that equals it. */
    @SuppressWarnings("ReferenceEquality")
    public Json take(Json part) {
        take(other -> other == part);
        return part;
    }

    public List<Json> take(Predicate<Json> isWanted) {
        Map<Boolean, List<Json>> parts = unread.stream().collect(Collectors.partitioningBy(isWanted));
        unread.clear();
        unread.addAll(parts.getOrDefault(false, List.of()));
        return parts.getOrDefault(true, List.of());
    }

    void enterTitle(Line line) {
        titles.add(line);
    }

    void addAll(Ledger other) {
        unread.addAll(other.unread);
        titles.addAll(other.titles);
    }

    /** Closes the account, and returns its warnings. */
    List<String> settle(Keys.Subject subject) {
        List<String> warnings = new ArrayList<>();
        for (Line title : titles) checkTitle(title, subject, warnings);
        Map<String, List<Json>> byKey =
                unread.stream().collect(Collectors.groupingBy(Json::key, LinkedHashMap::new, Collectors.toList()));
        Set<String> all = byKey.keySet().stream().map(Keys::plain).collect(Collectors.toSet());
        List<String> unknown = new ArrayList<>();
        byKey.forEach((key, parts) -> {
            boolean isHarmless = Keys.Change.of(key, subject)
                    .map(change -> parts.stream().allMatch(change::requireNeutral))
                    .orElseGet(() -> Keys.isHarmless(key, all));
            // Not even a harmless key, such as metadata, may hide one that changes the subject.
            for (Json inner :
                    isHarmless && parts.get(0).isObject() ? parts.get(0).children() : List.<Json>of())
                Keys.Change.of(inner.key(), subject).ifPresent(change -> change.requireNeutral(inner));
            if (!isHarmless)
                unknown.add(InputException.quote(key) + " (line " + parts.get(0).line() + ")");
        });
        int count = unknown.size();
        if (count > 0) {
            warnings.add(String.join(", ", unknown.subList(0, Math.min(count, MOST_NAMED)))
                    + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "")
                    + (count == 1 ? " is" : " are") + " not used, and the "
                    + subject.name().toLowerCase(Locale.ROOT)
                    + " is taken without " + (count == 1 ? "it" : "them"));
        }
        return warnings;
    }

    /** A verdict turns on the scale, so for a lattice no sentence that gives one is just a title. */
    private static void checkTitle(Line title, Keys.Subject subject, List<String> warnings) {
        Matcher setting = title.matcher(SETTING);
        if (setting.matches()) {
            Json part = Json.scalar(setting.group(1), new Line(title.number(), setting.group(2)));
            Optional<Keys.Change> change = Keys.Change.of(part.key(), subject).filter(IN_TITLES::contains);
            if (change.isPresent() && change.get().requireNeutral(part)) return;
        }
        Matcher scale = title.matcher(SCALE_WORD);
        if (subject == Keys.Subject.BODY || !scale.find()) return;
        Matcher number = NEXT_NUMBER.matcher(scale.group(1));
        if (number.lookingAt() && number.group(1).matches("1\\.?0*+")) return;
        if (number.lookingAt()) {
            throw title.error(InputException.quote(title.text()) + " speaks of a scale, which is not applied; write"
                    + " 'scale NUMBER' in its place, or put # before it");
        }
        warnings.add("line " + title.number() + " speaks of a scale, but gives no number for it");
    }
}
