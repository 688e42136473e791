package dev.edgewise.lattice.internal.motion;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.formats.internal.Tokens;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.lattice.internal.map.Terrain;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads SBPL's motion primitives, with even angles or with a list of them. */
final class MprimFile {
  private final Tokens tokens;
  private final Terrain map;
  private final Map<Integer, Double> angles = new HashMap<>();
  private final Set<String> seen = new HashSet<>();
  private int headingCount;
  private int declared;
  private int poseCount;

  private MprimFile(Tokens tokens, Terrain map) {
    this.tokens = tokens;
    this.map = map;
  }

  static Motions read(InputFile file, Terrain map) {
    try (Tokens tokens = new Tokens(file)) {
      return new MprimFile(tokens, map).read(file);
    }
  }

  private Motions read(InputFile file) {
    readHeader();
    Motions motions = new Motions(headings(), map.resolution());
    for (int count = 1; count <= declared; count++) {
      readPrimitive(file, motions);
      String next = tokens.key();
      if (!next.equals(count < declared ? "primid" : "")) {
        throw tokens.error(
            "totalnumberofprimitives is %s, but after %s comes %s"
                .formatted(
                    declared,
                    count,
                    next.isEmpty() ? "the end of the file" : Numbers.quoted(next)));
      }
    }
    return motions;
  }

  private void readHeader() {
    for (String key = tokens.key(); !key.equals("primid"); key = tokens.key()) {
      switch (key) {
        case "resolution_m" -> Motions.requireResolution(tokens.number(key), map, tokens::error);
        case "numberofangles" -> headingCount = tokens.whole(key, 1, Headings.MAX_COUNT);
        case "totalnumberofprimitives" -> declared = tokens.whole(key, 1, Motions.MAX_COUNT);
        case "min_turning_radius_m" -> tokens.number(key);
        case "angle" -> {
          int heading = tokens.whole("an angle's number", 0, Headings.MAX_COUNT - 1);
          // SBPL keeps these as floats, and its costs show it.
          angles.put(
              heading, (double) (float) tokens.number(key, -Math.PI - 1e-3, 2 * Math.PI + 1e-3));
          key += heading;
        }
        default -> throw unexpected(key, "resolution_m");
      }
      note(key);
    }
    requireSeen("the header", "resolution_m", "numberofangles", "totalnumberofprimitives");
  }

  private Headings headings() {
    if (angles.isEmpty()) {
      return Headings.even(headingCount);
    }
    double[] listed =
        IntStream.range(0, headingCount)
            .mapToDouble(k -> angles.getOrDefault(k, Double.NaN))
            .toArray();
    if (angles.size() != headingCount || Arrays.stream(listed).anyMatch(Double::isNaN)) {
      throw tokens.error(
          "the header must list the angles from angle:0 to angle:" + (headingCount - 1));
    }
    return new Headings(listed, tokens::error);
  }

  private void readPrimitive(InputFile file, Motions motions) {
    tokens.number("primID");
    seen.clear();
    int start = 0;
    int[] end = new int[3];
    int endLine = 0;
    double factor = 1;
    for (String key = tokens.key(); !key.equals("intermediateposes"); key = tokens.key()) {
      switch (key) {
        case "startangle_c" -> start = tokens.whole(key, 0, headingCount - 1);
        case "endpose_c" -> {
          Arrays.setAll(
              end, any -> tokens.whole("endpose_c", -Motions.MAX_LENGTH, Motions.MAX_LENGTH));
          endLine = tokens.lineNumber();
        }
        case "additionalactioncostmult" -> factor = tokens.number(key, 0, 1e9);
        case "turning_radius" -> tokens.skip();
        default -> throw unexpected(key, "intermediateposes");
      }
      note(key);
    }
    requireSeen("the primitive", "startangle_c", "endpose_c", "additionalactioncostmult");
    List<Pose2d> poses = readPoses();
    String place = file + " line " + tokens.lineNumber() + " (endpose_c on line " + endLine + "): ";
    motions.add(
        new Motion(start, end[0], end[1], Math.floorMod(end[2], headingCount), poses, factor),
        why -> new InvalidInputException(place + why));
  }

  private List<Pose2d> readPoses() {
    int count = tokens.whole("intermediateposes", 1, Motions.MAX_POSES);
    poseCount += count;
    if (poseCount > Motions.MAX_POSES) {
      throw tokens.error("too many poses; the limit is " + Motions.MAX_POSES + " in all");
    }
    List<Pose2d> poses = new ArrayList<>();
    while (poses.size() < count) {
      poses.add(
          new Pose2d(
              tokens.number("a pose's x"),
              tokens.number("a pose's y"),
              tokens.number("a pose's theta")));
    }
    return poses;
  }

  private void note(String key) {
    if (!seen.add(key)) {
      throw tokens.error(key + " is there twice");
    }
  }

  private void requireSeen(String where, String... keys) {
    for (String key : keys) {
      if (!seen.contains(key)) {
        throw tokens.error(where + " gives no " + key);
      }
    }
  }

  private InvalidInputException unexpected(String key, String example) {
    if (key.startsWith("{")) {
      return tokens.error("this looks like Nav2's JSON; give the file a name that ends in .json");
    }
    return tokens.error(
        "expected a key of SBPL's primitives, like %s:, but found %s"
            .formatted(example, key.isEmpty() ? "the end of the file" : Numbers.quoted(key)));
  }
}
