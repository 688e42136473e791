package dev.edgewise.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The tables for a terminal. */
public final class TextTables {
  private static final int LEGEND_WIDTH = 100;

  private TextTables() {}

  public static String write(Analysis analysis) {
    List<String> lines = new ArrayList<>(analysis.notes());
    for (Group group : analysis.groups()) {
      lines.add("");
      lines.add("== " + group.title() + " ==");
      for (Table table : Table.of(group)) {
        lines.add("");
        lines.add(table.caption());
        lines.addAll(
            aligned(Stream.concat(Stream.of(table.header()), table.rows().stream()).toList()));
      }
    }
    lines.add("");
    lines.addAll(legend(analysis.legend()));
    return String.join(System.lineSeparator(), lines);
  }

  private static List<String> legend(List<Term> terms) {
    int width = terms.stream().mapToInt(term -> term.label().length()).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (Term term : terms) {
      StringBuilder line = new StringBuilder(("%-" + width + "s ").formatted(term.label()));
      for (String word : term.meaning().split(" ", -1)) {
        if (line.length() + 1 + word.length() > LEGEND_WIDTH) {
          lines.add(line.toString());
          line = new StringBuilder(" ".repeat(width + 1));
        }
        line.append(' ').append(word);
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static List<String> aligned(List<List<String>> rows) {
    StringBuilder format = new StringBuilder();
    for (int column = 0; column < rows.get(0).size(); column++) {
      int width = 0;
      for (List<String> row : rows) {
        width = Math.max(width, row.get(column).length());
      }
      format.append(column == 0 ? "  %-" : "  %").append(width).append('s');
    }
    return rows.stream().map(row -> format.toString().formatted(row.toArray())).toList();
  }
}
