package dev.edgewise.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A row of the paper's problem files. */
public record PaperRow(Path file, Map<String, String> cells) {

  public static List<PaperRow> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String[] names = lines.get(0).split(",", -1);
    List<PaperRow> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] values = line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1);
      Map<String, String> cells = new HashMap<>();
      for (int index = 0; index < names.length; index++) {
        cells.put(names[index], values[index].replace("\"", ""));
      }
      rows.add(new PaperRow(file, cells));
    }
    return rows;
  }

  public String name() {
    return cell("problem");
  }

  public double number(String column) {
    return Double.parseDouble(cell(column));
  }

  public Map<String, String> options() {
    Map<String, String> options = new HashMap<>(cells);
    options.keySet().removeAll(Set.of("problem", "optimal", "optimal_edges", "must_evaluate"));
    options.put("map", file.resolveSibling(cell("map")).toString());
    return options;
  }

  private String cell(String column) {
    return Objects.requireNonNull(cells.get(column), column);
  }
}
