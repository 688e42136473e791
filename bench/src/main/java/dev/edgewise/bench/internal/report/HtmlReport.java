package dev.edgewise.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Fills the page's template, which escapes every value. The page has no script and no link. */
public final class HtmlReport {
  private static final int MAX_LISTED = 50;

  private HtmlReport() {}

  public static String write(Analysis analysis, Gallery gallery) {
    Set<String> lacks = new LinkedHashSet<>();
    Map<String, Object> page = new HashMap<>();
    page.put("domain", analysis.setUp().domain());
    page.put("notes", analysis.notes());
    page.put(
        "groups",
        analysis.groups().stream()
            .map(
                group ->
                    Map.of(
                        "title", group.title(),
                        "tables", Table.of(group).stream().map(HtmlReport::table).toList(),
                        "plots", figures(() -> new Plots(group).draw(), lacks)))
            .toList());
    List<Map<String, String>> maps = figures(gallery::draw, lacks);
    page.put("maps", maps);
    page.put("hasMaps", !maps.isEmpty());
    page.put(
        "troubles",
        Stream.of(
                trouble("Contradictions", analysis.contradictions()),
                trouble("Failed runs", analysis.failures()),
                trouble("Invalid problems", analysis.invalid()),
                trouble("Missing pictures", List.copyOf(lacks)))
            .flatMap(Optional::stream)
            .toList());
    page.put("legend", analysis.legend().stream().map(HtmlReport::term).toList());
    page.put(
        "facts",
        analysis.setUp().facts().entrySet().stream()
            .map(fact -> Map.of("name", fact.getKey(), "fact", fact.getValue()))
            .toList());

    try (Reader template =
        new InputStreamReader(InputFile.builtIn(HtmlReport.class, "report.html").open(), UTF_8)) {
      return new DefaultMustacheFactory()
          .compile(template, "report")
          .execute(new StringWriter(), page)
          .toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A machine without fonts cannot draw, and that must not cost the user the tables. */
  private static List<Map<String, String>> figures(Supplier<List<Figure>> draw, Set<String> lacks) {
    try {
      return draw.get().stream()
          .map(one -> Map.of("caption", one.caption(), "png", one.png()))
          .toList();
    } catch (RuntimeException | LinkageError | InternalError e) {
      lacks.add(e.toString());
      return List.of();
    }
  }

  private static Map<String, Object> table(Table table) {
    return Map.of(
        "caption", table.caption(),
        "header", table.columns().stream().map(Table.Column::term).map(HtmlReport::term).toList(),
        "rows",
            table.rows().stream()
                .map(cells -> Map.of("cells", cells.stream().map(HtmlReport::unbroken).toList()))
                .toList());
  }

  private static Map<String, String> term(Term term) {
    return Map.of("label", term.label(), "meaning", term.meaning());
  }

  /** A mean and its interval stay on one line. */
  private static String unbroken(String cell) {
    return cell.replace(" ± ", "\u00A0±\u00A0");
  }

  private static Optional<Map<String, Object>> trouble(String title, List<String> items) {
    Stream<String> more = Stream.of("and " + (items.size() - MAX_LISTED) + " more");
    List<String> listed =
        Stream.concat(
                items.stream().limit(MAX_LISTED), items.size() > MAX_LISTED ? more : Stream.empty())
            .toList();
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(Map.of("title", title, "items", listed));
  }
}
