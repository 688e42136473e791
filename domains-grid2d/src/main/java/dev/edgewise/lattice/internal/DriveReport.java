package dev.edgewise.lattice.internal;

import dev.edgewise.lattice.DrivablePath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a result says of its poses, in JSON and in words. */
final class DriveReport {
  private DriveReport() {}

  /** Without a path they are all null. */
  static Map<String, Object> fields(Optional<DrivablePath> drive) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("poses", drive.map(DriveReport::rows));
    fields.put("poses_smoothed", drive.map(DrivablePath::smoothed));
    fields.put("start_miss", drive.map(path -> toJson(path.startMiss())));
    fields.put("goal_miss", drive.map(path -> toJson(path.goalMiss())));
    return fields;
  }

  static List<String> lines(DrivablePath drive) {
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "Poses to drive: %d over %.2f m, %s%s. --json lists them.",
            drive.poses().size(),
            drive.length(),
            drive.smoothed() ? "smoothed" : "NOT smoothed",
            drive.startMiss().isZero() && drive.goalMiss().isZero()
                ? ", from the exact start to the exact goal"
                : ""));
    addMiss(lines, "start", drive.startMiss());
    addMiss(lines, "goal", drive.goalMiss());
    return lines;
  }

  private static void addMiss(List<String> lines, String end, DrivablePath.Miss miss) {
    if (!miss.isZero()) {
      lines.add(
          "They miss the %s by %s m and %s rad."
              .formatted(end, rounded(miss.distance()), rounded(miss.angle())));
    }
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static List<List<Number>> rows(DrivablePath drive) {
    return drive.poses().stream()
        .map(pose -> List.<Number>of(pose.x(), pose.y(), pose.theta(), pose.direction()))
        .toList();
  }

  private static Map<String, Double> toJson(DrivablePath.Miss miss) {
    Map<String, Double> json = new LinkedHashMap<>();
    json.put("distance", miss.distance());
    json.put("angle", miss.angle());
    return json;
  }
}
