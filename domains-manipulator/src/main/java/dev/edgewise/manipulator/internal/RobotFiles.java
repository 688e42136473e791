package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.manipulator.internal.read.Srdf;
import dev.edgewise.manipulator.internal.read.UrdfReader;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.Shared;
import dev.edgewise.spi.io.InputFile;
import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A robot as its files describe it, read once for many problems. */
@Shared
public final class RobotFiles {
  final Robot robot;
  final Srdf srdf;
  private final Set<String> said = ConcurrentHashMap.newKeySet();

  record Names(
      @Option(help = "The robot's URDF") InputFile urdf,
      @Option(help = "Its SRDF: groups, named states, and links that may touch")
          Optional<InputFile> srdf,
      @Option(
              help = "Where package:// meshes are, separated like PATH (default: above the URDF)",
              label = "DIRS")
          Optional<String> packagePath) {
    List<Path> packages() {
      return packagePath.stream()
          .flatMap(text -> Stream.of(text.split(File.pathSeparator, -1)))
          .map(Path::of)
          .toList();
    }
  }

  @Inject
  RobotFiles(Names names) {
    this(robot(names.urdf(), names.packages()), names.srdf());
  }

  private RobotFiles(Robot robot, Optional<InputFile> srdf) {
    this.robot = robot;
    this.srdf = srdf.map(file -> Srdf.read(file, robot)).orElseGet(Srdf::none);
    // Logged at once, as they may explain why no problem comes of these files.
    warnings().forEach(this::warn);
  }

  public static RobotFiles read(InputFile urdf, List<Path> packagePath) {
    return new RobotFiles(robot(urdf, packagePath), Optional.empty());
  }

  RobotFiles withSrdf(InputFile file) {
    return new RobotFiles(robot, Optional.of(file));
  }

  /** What in the files was ignored or guessed. */
  public List<String> warnings() {
    return Stream.concat(robot.warnings().stream(), srdf.warnings().stream()).toList();
  }

  /** Says something about this robot, once for all of its problems. */
  void warn(String message) {
    if (said.add(message)) {
      System.getLogger("dev.edgewise.manipulator").log(System.Logger.Level.WARNING, message);
    }
  }

  private static Robot robot(InputFile urdf, List<Path> packagePath) {
    Robot robot = UrdfReader.read(urdf, packagePath);
    if (robot.links().values().stream().allMatch(List::isEmpty)) {
      throw new InvalidInputException(
          urdf + " has no <collision> shapes, so nothing could be checked");
    }
    return robot;
  }
}
