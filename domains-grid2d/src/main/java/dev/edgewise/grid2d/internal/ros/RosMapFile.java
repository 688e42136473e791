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
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a map's YAML file, and turns greys into occupancies as Nav2 does. */
public final class RosMapFile {
  /** What map_saver paints where it knows nothing. */
  private static final int USUAL_UNKNOWN = 205;

  /** As C's printf and YAML write it. */
  private static final Pattern NOT_A_NUMBER = Pattern.compile("(?i)[+-]?\\.?nan(\\(\\w*\\))?");

  /** What the map is read for, which decides what is worth a warning. */
  public enum Use {
    MAP,
    /** Its origin does not matter. */
    PIXELS,
    /** Free and unknown mean the same. */
    MASK
  }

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
    return file.name().matches("(?is).*\\.ya?ml(\\.gz)?") || ImageFile.isMeant(file);
  }

  public static RosMap read(InputFile file) {
    return read(file, Use.MAP);
  }

  public static RosMap read(InputFile file, Use use) {
    if (ImageFile.isMeant(file)) {
      throw new InvalidInputException(file + " is an image; give the YAML file that names it");
    }
    return new RosMapFile(file).read(use);
  }

  private RosMap read(Use use) {
    double resolution = yaml.number("resolution", 1e-4, 1e4);
    RosMap.Origin origin = origin(use);
    GreyImage image = ImageFile.read(findImage());
    byte[] occupancies = new byte[GreyImage.GREYS];
    for (int grey = 0; grey < occupancies.length; grey++) {
      occupancies[grey] = (byte) occupancy(grey);
    }
    if (use != Use.MASK) {
      warnOfFreeUnknowns(image);
    }
    warnWhereRosDiffers(image);
    return new RosMap(image, occupancies, mode != Mode.RAW, resolution, origin, warnings);
  }

  private void warnOfFreeUnknowns(GreyImage image) {
    int doubtful = image.countOpaque((mean, luma) -> mean == USUAL_UNKNOWN && occupancy(mean) == 0);
    if (doubtful > 0) {
      warn(
          "%s cells have the grey 205, which usually means unknown, but free_thresh %s makes them free; 0.196 would not"
              .formatted(doubtful, Numbers.plain(free)));
    }
  }

  /** Its versions differ among themselves, so no reading agrees with all. */
  private void warnWhereRosDiffers(GreyImage image) {
    int veiled = image.countTranslucent(grey -> occupancy(grey) == RosMap.OCCUPIED);
    if (veiled > 0 && mode != Mode.RAW) {
      warn(
          "%s translucent pixels have the colour of a wall, but count as unknown, as in current Nav2%s; make the walls opaque"
              .formatted(
                  veiled,
                  mode == Mode.TRINARY ? "; ROS 1 and Nav2 Humble may read them as occupied" : ""));
    }
    int coloured = image.countOpaque((mean, luma) -> occupancy(mean) != occupancy(luma));
    if (coloured > 0) {
      warn(
          "%s coloured pixels count by the mean of red, green and blue, as in ROS 1 and Nav2 Humble; current Nav2 weighs the colours, and gives them another occupancy; save the image in greys"
              .formatted(coloured));
    }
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

  private RosMap.Origin origin(Use use) {
    Node origin = yaml.required("origin");
    List<String> texts = new ArrayList<>(origin.items().stream().map(Node::text).toList());
    boolean lacksYaw =
        !texts.isEmpty() && NOT_A_NUMBER.matcher(texts.get(texts.size() - 1)).matches();
    if (lacksYaw) {
      texts.remove(texts.size() - 1);
    }
    int count = lacksYaw ? 2 : 3;
    // Where a comma is the decimal mark, map_saver writes [-1,5, -2,0, 0,0].
    List<String> numbers =
        texts.size() == 2 * count && yaml.at("resolution").text().contains(",")
            ? IntStream.range(0, count)
                .mapToObj(at -> texts.get(2 * at) + "," + texts.get(2 * at + 1))
                .toList()
            : texts;
    double[] pose =
        Numbers.parse(numbers, count)
            .filter(all -> Arrays.stream(all).allMatch(value -> Math.abs(value) <= 1e8))
            .orElseThrow(() -> origin.error("origin must be three numbers up to 1e8: [x, y, yaw]"));
    double yaw = lacksYaw ? 0 : pose[2];
    if (use != Use.PIXELS && lacksYaw) {
      warn("the origin's yaw is nan, as map_saver sometimes writes it, and is taken as 0");
    } else if (use != Use.PIXELS && yaw != 0) {
      warn(
          "the cells are rotated by the origin's yaw of %s, which Nav2's costmaps ignore; set it to 0 to plan where they do"
              .formatted(Numbers.plain(yaw)));
    }
    return new RosMap.Origin(pose[0], pose[1], yaw);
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

  /** Nav2 takes a whole number, or any of YAML 1.1's words for a boolean. */
  private static boolean truth(Node negate) {
    boolean isFalse = negate.text().matches("(?i)[+-]?0+|n|no|false|off");
    if (!isFalse && !negate.text().matches("(?i)[+-]?\\d{1,9}|y|yes|true|on")) {
      throw negate.error(
          "negate must be 0 or 1, or a word like false or true, but is "
              + Numbers.quoted(negate.text()));
    }
    return !isFalse;
  }

  /** It is logged too, since it may explain why no problem can be made on the map. */
  private void warn(String message) {
    warnings.add(file + ": " + message);
    System.getLogger("dev.edgewise.grid2d").log(System.Logger.Level.WARNING, file + ": " + message);
  }
}
