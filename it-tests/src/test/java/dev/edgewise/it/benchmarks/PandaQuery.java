package dev.edgewise.it.benchmarks;

import dev.edgewise.api.Problem;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.manipulator.ArmWorld;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One of the Panda's public problems, in the terms of the typed API. */
record PandaQuery(ArmWorld world, Configuration start, Configuration goal) {
  static final SearchOptions LAZY = SearchOptions.defaults().withPlanner("lazy");

  /** Every tenth, which is three of each kind of scene. */
  static List<PandaQuery> sample(Edgewise edgewise) throws IOException {
    return sample(edgewise, "panda", "panda_arm", 10);
  }

  /** Likewise for any of the public robots, and any step. */
  static List<PandaQuery> sample(Edgewise edgewise, String robot, String group, int every)
      throws IOException {
    Path data = Places.data("arm");
    List<String> rows = Files.readAllLines(data.resolve(robot + ".csv"));
    List<PandaQuery> queries = new ArrayList<>();
    for (int row = 1; row < rows.size(); row += every) {
      String[] field = rows.get(row).split(",", -1);
      Path urdf = data.resolve(field[1]);
      Path srdf = data.resolve(field[2]);
      Path scene = data.resolve(field[3]);
      Map<String, String> options =
          Map.of(
              "urdf", urdf.toString(),
              "srdf", srdf.toString(),
              "request", data.resolve(field[4]).toString());
      Problem<?, ?> requested = edgewise.load("manipulator", options).problem();
      queries.add(
          new PandaQuery(
              ArmWorld.read(urdf).withSrdf(srdf).withGroup(group).withScene(scene),
              (Configuration) requested.start(),
              (Configuration) requested.reversible().orElseThrow().goal()));
    }
    return queries;
  }

  Problem<Configuration, Motion> problem() {
    return world.problem(start, goal);
  }
}
