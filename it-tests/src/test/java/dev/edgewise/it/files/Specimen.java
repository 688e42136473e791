package dev.edgewise.it.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.Limits;
import dev.edgewise.api.Result;
import dev.edgewise.bench.internal.Settings;
import dev.edgewise.bench.internal.problems.Problems;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A small valid file for each reader in the product, and the way to read it. */
public enum Specimen {
  MAP("hall.map"),
  SCENARIO("hall.scen"),
  CSV("problems.csv"),
  ROS_YAML("hall.yaml"),
  PGM("parts/hall.pgm"),
  CFG("hall.cfg"),
  MPRIM("moves.mprim"),
  JSON("moves.json"),
  URDF("arm.urdf"),
  STL("parts/blade.stl"),
  OBJ("parts/foot.obj"),
  DAE("parts/knob.dae"),
  SRDF("arm.srdf"),
  SCENE("scene.yaml"),
  SCENE_STREAM("cell.yaml"),
  SCENE_TEXT("cell.scene"),
  REQUEST("request.yaml");

  private final String name;

  Specimen(String name) {
    this.name = name;
  }

  private static Path originals() {
    return Places.root().resolve("it-tests/src/test/resources/specimens");
  }

  /** Copies all specimens into a new folder, and gives it. */
  public static Path copyAll(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "specimens");
    Files.createDirectory(folder.resolve("parts"));
    for (String name :
        Stream.concat(Stream.of("parts/hall.map"), Stream.of(values()).map(one -> one.name))
            .toList()) {
      Files.copy(originals().resolve(name), folder.resolve(name));
    }
    return folder;
  }

  public Path in(Path folder) {
    return folder.resolve(name);
  }

  public String text() throws IOException {
    return Files.readString(in(originals()));
  }

  /** Reads the copy in a folder, and gives something that any misreading would change. */
  String read(Edgewise edgewise, Path folder) {
    Function<String, String> file = other -> folder.resolve(other).toString();
    return switch (this) {
      case MAP ->
          plan(edgewise, "grid2d", Map.of("map", file.apply(name), "start", "0,0", "goal", "7,5"));
      case SCENARIO, CSV -> problems(edgewise, in(folder));
      case ROS_YAML, PGM, JSON ->
          plan(
              edgewise,
              "lattice",
              Map.of(
                  "map",
                  file.apply("hall.yaml"),
                  "primitives",
                  file.apply("moves.json"),
                  "radius",
                  "0.2",
                  "start",
                  "0.25,4,0",
                  "goal",
                  "-0.75,4,3.1"));
      case CFG, MPRIM ->
          plan(
              edgewise,
              "lattice",
              Map.of(
                  "env",
                  file.apply("hall.cfg"),
                  "primitives",
                  file.apply("moves.mprim"),
                  "radius",
                  "0.2"));
      default ->
          plan(
              edgewise,
              "manipulator",
              Map.of(
                  "urdf",
                  file.apply("arm.urdf"),
                  "srdf",
                  file.apply("arm.srdf"),
                  "scene",
                  file.apply(this == SCENE_STREAM || this == SCENE_TEXT ? name : "scene.yaml"),
                  "request",
                  file.apply("request.yaml"),
                  "samples",
                  "64"));
    };
  }

  private static String problems(Edgewise edgewise, Path file) {
    Settings settings = new Settings("grid2d");
    settings.files = List.of(file);
    return Problems.of(edgewise, settings).stream()
        .map(
            row ->
                row.name()
                    + " "
                    + row.known().optimal()
                    + " "
                    + row.defect().orElseGet(() -> plan(edgewise, "grid2d", row.options())))
        .collect(joining("\n"));
  }

  private static String plan(Edgewise edgewise, String domain, Map<String, String> options) {
    return plan(edgewise, edgewise.load(domain, options));
  }

  private static <S, A> String plan(Edgewise edgewise, LoadedProblem<S, A> loaded) {
    Limits limits = Limits.none().withMaxEvaluations(2000);
    Result<S, A> result =
        edgewise.plan(
            loaded.problem(), loaded.searchOptions().withPlanner("arastar").withLimits(limits));
    assertThat(result.failure()).isEmpty();
    assertThat(result.warnings())
        .as("whatever was read, the heuristic is consistent on it")
        .isSubsetOf(loaded.problem().warnings());
    return result
        .best()
        .map(
            path ->
                "cost "
                    + path.cost()
                    + path.states().stream().map(loaded.domain().codec()::toText).toList())
        .orElse("no path");
  }
}
