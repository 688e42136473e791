package dev.edgewise.grid2d.internal.ros;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Node;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.formats.internal.YamlFile;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a map's YAML file, and turns greys into occupancies as Nav2 does. */
public final class RosMapFile {
  /** What map_saver paints where it knows nothing. */
  private static final int USUAL_UNKNOWN = 205;

  private enum Mode {
    TRINARY,
    SCALE,
    RAW
  }

  private final InputFile file;
  private final Node yaml;
  private final Mode mode;
  private final boolean negate;
  private final double occupied;
  private final double free;
  private final List<String> warnings = new ArrayList<>();

  private RosMapFile(InputFile file) {
    this.file = file;
    yaml = YamlFile.read(file);
    yaml.required("image");
    mode = mode(yaml.at("mode"));
    negate = truth(yaml.required("negate"));
    occupied = yaml.number("occupied_thresh", 0, 1);
    free = yaml.number("free_thresh", 0, 1);
    if (free > occupied && mode != Mode.RAW) {
      throw yaml.at("free_thresh").error("free_thresh must not be above occupied_thresh");
    }
  }

  /** Whether a file's name says that it is a ROS map, or the image of one. */
  public static boolean isMeant(InputFile file) {
    return file.name().matches("(?is).*\\.(ya?ml|pgm|png|bmp)(\\.gz)?");
  }

  public static RosMap read(InputFile file) {
    if (file.name().matches("(?is).*\\.(pgm|png|bmp)")) {
      throw new InvalidInputException(file + " is an image; give the YAML file that names it");
    }
    return new RosMapFile(file).read();
  }

  public static RosMap readMask(InputFile file) {
    return read(file);
  }

  private RosMap read() {
    double resolution = yaml.number("resolution", 1e-4, 1e4);
    RosMap.Origin origin = origin();
    GreyImage image = ImageFile.read(findImage());
    byte[] occupancies = new byte[256];
    for (int grey = 0; grey < occupancies.length; grey++) {
      occupancies[grey] = (byte) occupancy(grey);
    }
    long doubtful = occupancies[USUAL_UNKNOWN] == 0 ? image.count(USUAL_UNKNOWN) : 0;
    if (doubtful > 0) {
      warn(
          "%s cells have the grey 205, which usually means unknown, but free_thresh %s makes them free; 0.196 would not"
              .formatted(doubtful, Numbers.plain(free)));
    }
    return new RosMap(image, occupancies, mode != Mode.RAW, resolution, origin, warnings);
  }

  private int occupancy(int grey) {
    if (mode == Mode.RAW) {
      return grey <= RosMap.OCCUPIED ? grey : RosMap.UNKNOWN;
    }
    double darkness = negate ? grey / 255.0 : 1 - grey / 255.0;
    if (darkness <= free || darkness >= occupied) {
      return darkness <= free ? 0 : RosMap.OCCUPIED;
    }
    return mode == Mode.TRINARY
        ? RosMap.UNKNOWN
        : (int) Math.rint(RosMap.OCCUPIED * (darkness - free) / (occupied - free));
  }

  private RosMap.Origin origin() {
    Node origin = yaml.required("origin");
    List<String> texts = origin.items().stream().map(Node::text).toList();
    // Where a comma is the decimal mark, map_saver writes [-1,5, -2,0, 0,0].
    List<String> numbers =
        texts.size() == 6 && yaml.at("resolution").text().contains(",")
            ? IntStream.of(0, 2, 4).mapToObj(at -> texts.get(at) + "," + texts.get(at + 1)).toList()
            : texts;
    return Numbers.parse(numbers, 3)
        .filter(pose -> Arrays.stream(pose).allMatch(value -> Math.abs(value) <= 1e8))
        .map(pose -> new RosMap.Origin(pose[0], pose[1], pose[2]))
        .orElseThrow(() -> origin.error("origin must be three numbers up to 1e8: [x, y, yaw]"));
  }

  /** map_saver writes an absolute path, which is wrong once the two files have moved. */
  private InputFile findImage() {
    String path = yaml.at("image").text().strip();
    Optional<InputFile> named = file.sibling(path);
    if (named.isPresent()) {
      return named.get();
    }
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    InputFile beside =
        file.sibling(name)
            .filter(any -> path.matches("(?s)([/\\\\~]|[A-Za-z]:).*"))
            .orElseThrow(() -> yaml.at("image").error("there is no image " + Numbers.quoted(path)));
    warn("there is no " + path + ", so the " + name + " beside this file is used");
    return beside;
  }

  private static Mode mode(Node mode) {
    return Arrays.stream(Mode.values())
        .filter(one -> mode.isEmpty() || one.name().equalsIgnoreCase(mode.text()))
        .findFirst()
        .orElseThrow(
            () ->
                mode.error(
                    "mode must be trinary, scale or raw, but is " + Numbers.quoted(mode.text())));
  }

  private static boolean truth(Node negate) {
    if (!negate.text().matches("(?i)0|1|true|false")) {
      throw negate.error("negate must be 0 or 1, but is " + Numbers.quoted(negate.text()));
    }
    return negate.isTrue();
  }

  /** It is logged too, since it may explain why no problem can be made on the map. */
  private void warn(String message) {
    warnings.add(file + ": " + message);
    System.getLogger("dev.edgewise.grid2d").log(System.Logger.Level.WARNING, file + ": " + message);
  }
}
