package org.critlat.format.text;

import java.util.ArrayList;
import java.util.List;
import org.critlat.expression.InputException;

/** The warnings on how one input was read: what was skipped, and what was assumed. */
public final class Notes {
    private static final int MOST = 20;
    private static final String MORE = "there are more lines like these";

    private final List<String> notes = new ArrayList<>();
    private final Ledger ledger = new Ledger();

    public Ledger ledger() {
        return ledger;
    }

    /** Adds the warning on what is left in the ledger, or refuses the input for it. */
    public void settle(Keys.Subject subject) {
        notes.addAll(ledger.settle(subject));
    }

    public void add(String note) {
        notes.add(note);
    }

    public void addAll(Notes others) {
        notes.addAll(others.notes);
        ledger.addAll(others.ledger);
    }

    /** For a note that might be made on every line. */
    public void addUnlessMany(String note) {
        if (notes.size() < MOST) notes.add(note);
        else if (!notes.contains(MORE)) notes.add(MORE);
    }

    public void skipTitle(Line line) {
        ledger.enterTitle(line);
        addUnlessMany("line " + line.number() + " is taken as a title: " + InputException.quote(line.text()));
    }

    public List<String> toList() {
        return List.copyOf(notes);
    }
}
