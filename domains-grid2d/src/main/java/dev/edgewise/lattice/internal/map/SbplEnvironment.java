package dev.edgewise.lattice.internal.map;

import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.formats.internal.Tokens;
import dev.edgewise.grid2d.internal.MapLimits;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.spi.io.InputFile;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Reads SBPL's (x, y, theta) environment: keys with numbers, then a value for each cell. */
final class SbplEnvironment {
  private static final List<String> REQUIRED =
      List.of(
          "discretization",
          "obsthresh",
          "cost_inscribed_thresh",
          "cost_possibly_circumscribed_thresh",
          "cellsize",
          "nominalvel",
          "timetoturn45degsinplace");

  int width;
  int height;
  double resolution;
  private int obstacle;
  private int inscribed;
  private int circumscribed;
  private double speed;
  private double secondsPer45Degrees;
  private OptionalInt headings = OptionalInt.empty();
  private Optional<Pose2d> start = Optional.empty();
  private Optional<Pose2d> goal = Optional.empty();

  /** Row by row, from y = 0. */
  final byte[] values;

  SbplEnvironment(InputFile file) {
    try (Tokens tokens = new Tokens(file)) {
      readHeader(tokens);
      values = new byte[width * height];
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] = (byte) tokens.whole("a cell's value", 0, 255);
      }
      if (!tokens.key().isEmpty()) {
        throw tokens.error("there are more cells than " + width + " x " + height);
      }
    }
  }

  SbplSettings settings() {
    return new SbplSettings(
        obstacle, inscribed, circumscribed, speed, secondsPer45Degrees, headings, start, goal);
  }

  private void readHeader(Tokens tokens) {
    Set<String> seen = new HashSet<>();
    for (String word = tokens.key(); !word.equals("environment"); word = tokens.key()) {
      // Keys carry their units, as in cellsize(meters).
      String key = word.split("\\(", -1)[0];
      if (!seen.add(key)) {
        throw tokens.error(key + " is there twice");
      }
      readValue(key, tokens);
    }
    for (String key : REQUIRED) {
      if (!seen.contains(key)) {
        throw tokens.error("the header gives no " + key);
      }
    }
  }

  private void readValue(String key, Tokens tokens) {
    switch (key) {
      case "discretization" -> {
        width = tokens.whole("the width", 0, Integer.MAX_VALUE);
        height = tokens.whole("the height", 0, Integer.MAX_VALUE);
        MapLimits.require(width, height, tokens::error);
      }
      case "numthetadirs" -> headings = OptionalInt.of(tokens.whole(key, 1, Integer.MAX_VALUE));
      case "obsthresh" -> obstacle = tokens.whole(key, 0, 256);
      case "cost_inscribed_thresh" -> inscribed = tokens.whole(key, 0, 256);
      case "cost_possibly_circumscribed_thresh" -> circumscribed = tokens.whole(key, -1, 256);
      case "cellsize" -> resolution = tokens.number(key, 1e-4, 1e4);
      case "nominalvel" -> speed = tokens.number(key, 1e-6, 1e6);
      case "timetoturn45degsinplace" -> secondsPer45Degrees = tokens.number(key, 0, 1e6);
      case "start" -> start = Optional.of(pose(tokens, "the start's"));
      case "end" -> goal = Optional.of(pose(tokens, "the end's"));
      case "" -> throw tokens.error("the file ends before the line 'environment:'");
      default ->
          throw tokens.error(
              "expected a key of an SBPL environment, like discretization(cells):, but found "
                  + Numbers.quoted(key));
    }
  }

  private static Pose2d pose(Tokens tokens, String whose) {
    return new Pose2d(
        tokens.number(whose + " x"), tokens.number(whose + " y"), tokens.number(whose + " theta"));
  }
}
