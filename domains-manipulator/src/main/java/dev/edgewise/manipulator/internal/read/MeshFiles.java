package dev.edgewise.manipulator.internal.read;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.geometry.Mesh;
import dev.edgewise.spi.io.InputFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Reads meshes: STL, OBJ and COLLADA. An instance holds those of one URDF. */
public final class MeshFiles {
  private final MeshFinder finder;
  private final Consumer<String> warn;
  private final Map<String, Mesh> loaded = new HashMap<>();
  private int triangles;

  MeshFiles(MeshFinder finder, Consumer<String> warn) {
    this.finder = finder;
    this.warn = warn;
  }

  /** A mesh that no URDF names. Its warnings are logged. */
  public static Mesh read(InputFile file, double scale) {
    BiConsumer<InputFile, Triangles> format =
        format(file.name()).orElseThrow(() -> new InvalidInputException(unsupported(file.name())));
    System.Logger log = System.getLogger("dev.edgewise.manipulator");
    Triangles found =
        new Triangles(
            file,
            new double[] {scale, scale, scale},
            message -> log.log(System.Logger.Level.WARNING, message));
    format.accept(file, found);
    return found.mesh();
  }

  Mesh load(Xml element) {
    String name = element.text("filename").replace('\\', '/');
    double[] scale = element.numbersOr("scale", 1, 1, 1);
    return loaded.computeIfAbsent(name + Arrays.toString(scale), any -> read(element, name, scale));
  }

  private Mesh read(Xml element, String name, double[] scale) {
    BiConsumer<InputFile, Triangles> format =
        format(name).orElseThrow(() -> element.error(unsupported(name)));
    InputFile file = finder.find(name, element);
    Triangles found = new Triangles(file, scale, warn);
    format.accept(file, found);
    triangles += found.count();
    if (triangles > Triangles.MAX) {
      throw element.error("too many triangles; the limit is " + Triangles.MAX + " in all meshes");
    }
    return found.mesh();
  }

  private static Optional<BiConsumer<InputFile, Triangles>> format(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "stl" -> Optional.of(StlFile::read);
      case "obj" -> Optional.of(ObjFile::read);
      case "dae" -> Optional.of(ColladaFile::read);
      default -> Optional.empty();
    };
  }

  private static String unsupported(String name) {
    return "the mesh " + name + " is not supported; convert it to STL or OBJ, or to COLLADA";
  }
}
