package org.critlat.report.page;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.critlat.engine.Solution;
import org.critlat.judge.Ruling;
import org.critlat.kernel.shape.Solid;
import org.critlat.report.Entry;
import org.critlat.report.Precision;
import org.critlat.report.ShownNumber;
import org.critlat.report.Wording;

/** Results as one HTML page that needs no network and no GPU. Of a precision only the choice of closed forms matters. */
public final class Page {
    private static final List<String> SCRIPTS = List.of(
            "space.js", "solid.js", "paint.js", "packing.js", "difference.js", "viewer.js", "formula.js", "page.js");

    /** One result on a page. */
    private record Section(
            String name, String kind, Solid solid, Scene scene, boolean isExact, Facts facts, Choices choices) {
        static Section of(String name, Solution s, Precision precision) {
            boolean isExact = ShownNumber.density(s, precision).isExact();
            String kind = s.status() == Solution.Grade.OPTIMAL ? "Densest lattice packing" : "Best lattice found";
            Scene scene = Scene.of(s, precision);
            return new Section(
                    name, kind, s.solid(), scene, isExact, Facts.of(s, precision), Choices.of(s, scene, precision));
        }

        String html(int number) {
            return Html.fill(
                    "result.html",
                    Map.ofEntries(
                            Map.entry("number", Integer.toString(number)),
                            Map.entry("name", Html.escape(name)),
                            Map.entry("kind", kind),
                            Map.entry("shape", Facts.shape(solid)),
                            Map.entry("badge", badge()),
                            Map.entry("hints", facts.hints()),
                            Map.entry("lattices", choices.control()),
                            Map.entry("heading", scene.isOverlap() ? "The collision" : "The packing"),
                            Map.entry("packing", caption(Captions::packing)),
                            Map.entry("difference", caption(Captions::difference)),
                            Map.entry("density", facts.density()),
                            Map.entry("basis", choices.each("div", facts.basis(), Choices.Choice::basis)),
                            Map.entry("proved", facts.proved()),
                            Map.entry("scene", scene.json(choices.scenes()))));
        }

        private String caption(BiFunction<Scene, Boolean, String> text) {
            return choices.each("span", text.apply(scene, isExact), other -> text.apply(other.scene(), isExact));
        }

        String card(int number) {
            return Html.fill(
                    "card.html",
                    Map.of(
                            "number", Integer.toString(number),
                            "name", Html.escape(name),
                            "brief", facts.brief(),
                            "neighbours", Integer.toString(scene.touchingCount()),
                            "badge", badge()));
        }

        private String badge() {
            Wording wording = facts.wording();
            return "<span class=\"badge " + Wording.word(wording.tone()) + "\">" + wording.badge() + "</span>";
        }
    }

    private Page() {}

    /** One result, or a gallery that opens each of several and lists the inputs that failed. */
    public static String of(List<Entry> entries, List<FailedInput> failures, Precision precision) {
        List<Section> sections = entries.stream()
                .map(e -> Section.of(e.name(), e.solution(), precision))
                .toList();
        if (sections.size() == 1 && failures.isEmpty())
            return page(sections.get(0).name(), "", sections);
        StringBuilder cards = new StringBuilder();
        for (int i = 0; i < sections.size(); i++) cards.append(sections.get(i).card(i + 1));
        String noun = entries.stream().anyMatch(e -> e.solution().isCurved()) ? "solid" : "polytope";
        String failed = failures.isEmpty()
                ? ""
                : Html.fill(
                        "failures.html",
                        Map.of(
                                "count", Wording.counted(failures.size(), "input"),
                                "items",
                                        failures.stream().map(FailedInput::html).collect(Collectors.joining("\n"))));
        String gallery = Html.fill(
                "gallery.html",
                Map.of("count", Wording.counted(sections.size(), noun), "failures", failed, "cards", cards.toString()));
        return page("Lattice packings", gallery, sections);
    }

    /** The claimed lattice and, unless it is critical, the best one found. */
    public static String of(String name, Ruling judgement, Precision precision) {
        Solution optimum = judgement.optimum();
        String kind = judgement.claim().oriented() ? "Claimed lattice" : "Claimed cell, in the best orientation found";
        Section claim = new Section(
                name,
                kind,
                optimum.solid(),
                Scene.of(judgement, precision),
                true,
                Facts.of(judgement, precision),
                Choices.NONE);
        boolean standsAlone = judgement.verdict() == Ruling.Finding.CRITICAL;
        return page(name, "", standsAlone ? List.of(claim) : List.of(claim, Section.of(name, optimum, precision)));
    }

    private static String page(String title, String gallery, List<Section> sections) {
        StringBuilder body = new StringBuilder(gallery);
        for (int i = 0; i < sections.size(); i++) body.append(sections.get(i).html(i + 1));
        return Html.page(title, body.toString(), List.of("page.css"), SCRIPTS);
    }
}
