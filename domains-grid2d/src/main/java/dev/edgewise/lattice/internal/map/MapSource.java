package dev.edgewise.lattice.internal.map;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.internal.MapLimits;
import dev.edgewise.grid2d.internal.ros.RosMap;
import dev.edgewise.grid2d.internal.ros.RosMapFile;
import dev.edgewise.lattice.Pose2d;
import dev.edgewise.spi.io.InputFile;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A map as a file or a program gave it. Its cells run row by row from the origin. Immutable. */
final class MapSource {
  final String name;
  final Frame frame;
  final Encoding encoding;
  final Optional<SbplSettings> sbpl;
  final byte[] values;
  final List<String> warnings;

  private MapSource(
      String name,
      Frame frame,
      Encoding encoding,
      Optional<SbplSettings> sbpl,
      byte[] values,
      List<String> warnings) {
    this.name = name;
    this.frame = frame;
    this.encoding = encoding;
    this.sbpl = sbpl;
    this.values = values;
    this.warnings = warnings;
  }

  static MapSource readSbpl(InputFile file) {
    SbplEnvironment env = new SbplEnvironment(file);
    Frame frame = new Frame(env.width, env.height, env.resolution, new Pose2d(0, 0, 0));
    return new MapSource(
        file.name(), frame, Encoding.SBPL, Optional.of(env.settings()), env.values, List.of());
  }

  static MapSource readRos(InputFile file) {
    return of(file.name(), RosMapFile.read(file));
  }

  static MapSource readMask(InputFile file) {
    return of(file.name(), RosMapFile.read(file, RosMapFile.Use.MASK));
  }

  /** Copies the cells of one of ROS's encodings. */
  static MapSource of(String name, Encoding encoding, byte[] cells, Frame frame) {
    MapLimits.require(frame.width(), frame.height(), InvalidInputException::new);
    return new MapSource(
        name, frame, encoding, Optional.empty(), checkedCopy(cells, frame, encoding), List.of());
  }

  private static MapSource of(String name, RosMap map) {
    byte[] values = new byte[map.width() * map.height()];
    for (int cell = 0; cell < values.length; cell++) {
      values[cell] = (byte) map.occupancy(cell % map.width(), cell / map.width());
    }
    Pose2d origin = new Pose2d(map.origin().x(), map.origin().y(), map.origin().yaw());
    Frame frame = new Frame(map.width(), map.height(), map.resolution(), origin);
    return new MapSource(name, frame, Encoding.OCCUPANCY, Optional.empty(), values, map.warnings());
  }

  /** With a copy of other cells, in the same size and encoding. */
  MapSource with(byte[] cells, Pose2d origin) {
    return new MapSource(
        name, frame.at(origin), encoding, sbpl, checkedCopy(cells, frame, encoding), warnings);
  }

  /** With one value in all cells that a region overlaps. */
  MapSource with(Region region, int value) {
    byte[] copy = values.clone();
    Rectangle window = region.window();
    for (int y = window.y; y < window.y + window.height; y++) {
      for (int x = window.x; x < window.x + window.width; x++) {
        if (region.overlaps(x, y)) {
          copy[y * frame.width() + x] = (byte) value;
        }
      }
    }
    return new MapSource(name, frame, encoding, sbpl, copy, warnings);
  }

  /** From the first such row to the last. */
  Rectangle rowsThatDifferFrom(MapSource other) {
    int first = Arrays.mismatch(values, other.values);
    if (first < 0) {
      return new Rectangle();
    }
    int width = frame.width();
    int end = values.length;
    while (Arrays.equals(values, end - width, end, other.values, end - width, end)) {
      end -= width;
    }
    return new Rectangle(0, first / width, width, end / width - first / width);
  }

  private static byte[] checkedCopy(byte[] cells, Frame frame, Encoding encoding) {
    int count = frame.width() * frame.height();
    if (cells.length != count) {
      throw new InvalidInputException(
          "a map of %s x %s cells needs %s bytes, but there are %s"
              .formatted(frame.width(), frame.height(), count, cells.length));
    }
    byte[] copy = cells.clone();
    encoding.requireFor(copy);
    return copy;
  }
}
