package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.io.InputFile;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the mesh files that one URDF names. It looks only through the URDF's {@link
 * InputFile#sibling}, so that it finds the same ones on a worker.
 */
final class MeshFinder {
  private static final int MAX_ANCESTORS = 8;
  private static final int MAX_MANIFEST = 1 << 20;
  private static final int MAX_PACKAGES = 100;
  private static final Pattern PACKAGE = Pattern.compile("(?:package|model)://+([^/]+)/+(.+)");
  private static final Pattern ABSOLUTE = Pattern.compile("(/|[A-Za-z]:/).*");
  private static final Pattern MANIFEST_NAME = Pattern.compile("<name>\\s*([^<\\s]+)\\s*</name>");

  /** Where a package begins in a path: as installed, as in its sources, or else the last folder. */
  private static final List<Pattern> PACKAGE_IN_PATH =
      Stream.of(".*/share/([^/]+)/(.+)", ".*/([^/]+)/(meshes/.+)", ".*/([^/]+)/([^/]+)")
          .map(Pattern::compile)
          .toList();

  private final InputFile urdf;
  private final Xml robot;

  /** The package path, and then the URDF's folder and those above it. Each ends with a slash. */
  private final List<String> folders;

  /** All packages that the URDF names, even for looks alone. */
  private final Set<String> packages;

  /** The package that each folder of another name was taken for. */
  private final Map<String, String> guessed = new HashMap<>();

  private record Place(String pack, String path) {}

  MeshFinder(XmlFile urdf, List<Path> packagePath) {
    this.urdf = urdf.file;
    this.robot = urdf.root();
    this.folders =
        Stream.concat(
                packagePath.stream().map(folder -> folder.toAbsolutePath() + "/"),
                IntStream.rangeClosed(0, MAX_ANCESTORS).mapToObj("../"::repeat))
            .toList();
    this.packages =
        robot.descendants("mesh").stream()
            .flatMap(mesh -> place(mesh.raw("filename").replace('\\', '/')).stream())
            .map(Place::pack)
            .collect(Collectors.toSet());
    if (packages.size() > MAX_PACKAGES) {
      throw robot.error("its meshes are in too many packages; the limit is " + MAX_PACKAGES);
    }
  }

  InputFile find(String name, Xml element) {
    return Stream.of(name, unescaped(name))
        .distinct()
        .flatMap(spelling -> find(spelling).stream())
        .findFirst()
        .orElseThrow(() -> missing(name, element));
  }

  private Optional<InputFile> find(String name) {
    if (PACKAGE.matcher(name).matches()) {
      return place(name).flatMap(this::inPackage);
    }
    return urdf.sibling(withoutScheme(name)).or(() -> place(name).flatMap(this::moved));
  }

  /** A path from another machine. */
  private Optional<InputFile> moved(Place place) {
    Optional<InputFile> found = inPackage(place);
    if (found.isPresent()) {
      robot.warn(
          "the paths of the meshes in '%s' do not exist here, so the package of that name is used"
              .formatted(place.pack));
    }
    return found;
  }

  private Optional<InputFile> inPackage(Place place) {
    for (String folder : folders) {
      String pack = place.pack + "/";
      Optional<InputFile> found =
          urdf.sibling(folder + place.path)
              .filter(
                  file ->
                      root(file, place).orElse(folder).endsWith("/" + pack)
                          || manifestName(folder).equals(place.pack))
              .or(
                  () ->
                      first(
                          folder, Stream.of(pack, "share/" + pack, pack + "share/" + pack), place));
      if (found.isPresent()) {
        return found;
      }
    }
    return guess(place);
  }

  private Optional<InputFile> first(String folder, Stream<String> ways, Place place) {
    return ways.flatMap(way -> urdf.sibling(folder + way + place.path).stream()).findFirst();
  }

  /** A package's folder may have been renamed, but it must not be some other package's. */
  private Optional<InputFile> guess(Place place) {
    for (String folder : folders) {
      Optional<InputFile> found = urdf.sibling(folder + place.path);
      if (found.isPresent()
          && manifestName(folder).isEmpty()
          && first(folder, packages.stream().map(other -> "../" + other + "/"), place).isEmpty()
          && claim(folder, found.get(), place)) {
        return found;
      }
    }
    return Optional.empty();
  }

  private boolean claim(String folder, InputFile file, Place place) {
    // One folder may be reached in two ways, which the file's own name does not show.
    String shown = root(file, place).orElse(folder);
    boolean isFree = guessed.computeIfAbsent(shown, any -> place.pack).equals(place.pack);
    if (isFree) {
      robot.warn(
          "no folder has the name of the package '%s', so %s is taken for it"
              .formatted(place.pack, shown));
    }
    return isFree;
  }

  /** The folder in which a place's file was found, as the file's own name has it. */
  private static Optional<String> root(InputFile file, Place place) {
    String name = file.name().replace('\\', '/');
    int end = name.length() - place.path.length();
    return name.regionMatches(true, end, place.path, 0, place.path.length())
        ? Optional.of(name.substring(0, end))
        : Optional.empty();
  }

  /** The name in a folder's package.xml, or empty text. */
  private String manifestName(String folder) {
    return urdf.sibling(folder + "package.xml")
        .map(file -> MANIFEST_NAME.matcher(file.readText(MAX_MANIFEST)))
        .filter(Matcher::find)
        .map(name -> name.group(1))
        .orElse("");
  }

  private static Optional<Place> place(String name) {
    String path = withoutScheme(name);
    return (ABSOLUTE.matcher(path).matches() ? PACKAGE_IN_PATH : List.of(PACKAGE))
        .stream()
            .filter(any -> path.length() < 2048)
            .map(pattern -> pattern.matcher(path))
            .filter(Matcher::matches)
            .map(match -> new Place(match.group(1), match.group(2)))
            .findFirst();
  }

  private static String withoutScheme(String name) {
    return name.replaceFirst("^file:(//(localhost(?=/))?)?(/(?=[A-Za-z]:))?", "");
  }

  private static String unescaped(String name) {
    try {
      return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return name; // The per cent sign is part of the name.
    }
  }

  private static InvalidInputException missing(String name, Xml element) {
    String advice =
        place(name)
            .map(place -> "name the folder of the package '" + place.pack + "' with --package-path")
            .orElse("a relative path starts at the URDF's folder");
    return InvalidInputException.namingFlags(
        element.at("the mesh " + name + " is missing; " + advice));
  }
}
