package org.sojourn.engine.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.engine.report.ReportSections.Passage;
import org.sojourn.engine.task.Cautions;

/** Puts a report's passages together: a header, a summary of their findings, and a section per heading. */
final class ReportPage {
    /** The page may load nothing and run nothing, whatever text ends up in it. */
    private static final String POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private ReportPage() {}

    static String of(String title, Html header, ReportSections content, Html settings) throws IOException {
        Map<String, String> sections = new LinkedHashMap<>();
        sections.put("Summary", summary(content));
        content.passages.forEach(passage -> sections.merge(passage.slot().section, passage.markup(), String::concat));
        sections.put("Settings", settings.toString());
        Html page = new Html();
        page.markup("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
        page.markup("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n");
        page.markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        page.element("title", "", title);
        try (InputStream style = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            page.markup("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8) + "</style>\n");
        }
        boolean censusAlone =
                content.passages.stream().map(Passage::slot).toList().equals(List.of(Report.Slot.CENSUS));
        page.markup("</head>\n<body" + (censusAlone ? " class=\"sheet\"" : "") + ">\n<header>\n");
        page.element("h1", "", title);
        page.markup(header + "<nav>");
        sections.keySet().forEach(heading -> page.markup("<a href=\"#" + anchor(heading) + "\">" + heading + "</a> "));
        page.markup("</nav>\n</header>\n<main>\n");
        sections.forEach(
                (heading, markup) -> page.markup("<h2 id=\"" + anchor(heading) + "\">" + heading + "</h2>\n" + markup));
        int[] figures = {0};
        return Pattern.compile(Html.FIGURE_NUMBER, Pattern.LITERAL)
                .matcher(page + "</main>\n</body>\n</html>\n")
                .replaceAll(found -> "<b>Figure " + ++figures[0] + ".</b>");
    }

    private static String summary(ReportSections content) {
        Html html = new Html();
        Map<Boolean, List<String>> warnings = Cautions.first(content.warnings).stream()
                .collect(Collectors.partitioningBy(
                        Cautions::is, Collectors.mapping(Cautions::text, Collectors.toList())));
        box(html, "warnings cautions", "Read this first", warnings.getOrDefault(true, List.of()));
        List<String> findings = content.passages.stream()
                .flatMap(passage -> passage.findings().stream())
                .toList();
        if (findings.isEmpty()) {
            html.paragraph("This run has no findings to summarise.");
        } else {
            html.list(findings);
        }
        box(html, "warnings", "Warnings", warnings.getOrDefault(false, List.of()));
        return html.toString();
    }

    private static void box(Html html, String style, String heading, List<String> warnings) {
        if (!warnings.isEmpty()) {
            html.markup("<div class=\"" + style + "\">");
            html.heading(heading);
            html.list(warnings);
            html.markup("</div>\n");
        }
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
