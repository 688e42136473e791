package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.internal.read.Request;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.io.InputFile;
import java.util.Map;
import java.util.Optional;

/** The options that make a task of a robot. */
record Query(
    @Option(help = "A MoveIt planning scene in YAML (default: no obstacles)")
        Optional<InputFile> scene,
    @Option(help = "A MoveIt motion plan request in YAML") Optional<InputFile> request,
    @Option(help = "The SRDF group to plan for", label = "NAME") Optional<String> group,
    @Option(
            help = "Joint values between commas, or a named state; wins over the request",
            label = "Q")
        Optional<String> start,
    @Option(help = "The goal, likewise", label = "Q") Optional<String> goal) {

  Task task(RobotFiles files, SceneOptions options) {
    Workcell cell = Workcell.of(files);
    cell = scene.map(cell::withScene).orElse(cell);
    Request asked = request.map(Request::read).orElse(Request.NONE);
    cell =
        group
            .map(cell::withGroup)
            .orElse(cell)
            .withRequest(asked.group(), asked.goal().keySet())
            .withStartState(asked.start());
    Configuration from = end(cell, "start", start, request.isPresent() ? cell.stated() : Map.of());
    Configuration to = end(cell, "goal", goal, asked.goal());
    if (goal.isEmpty()) {
      cell.requireOthersStill("goal", asked.goal());
    }
    return new Task(options.applyTo(cell, from).world(), from, to);
  }

  private static Configuration end(
      Workcell cell, String which, Optional<String> given, Map<String, Double> requested) {
    int joints = cell.joints().size();
    if (given.isEmpty()) {
      if (requested.isEmpty()) {
        throw InvalidInputException.namingFlags(
            "give --" + which + ", or a --request that has one");
      }
      return cell.plannedPart(which, requested);
    }
    Optional<double[]> typed = Numbers.list(given.get(), joints);
    if (typed.isPresent()) {
      return Configuration.of(typed.get());
    }
    Map<String, Configuration> named = cell.namedStates();
    Configuration state = named.get(given.get().strip());
    if (state == null) {
      cell.requireSoundState(given.get().strip());
      throw InvalidInputException.namingFlags(
          "--%s must be %s numbers%s, but is '%s'"
              .formatted(
                  which,
                  joints,
                  named.isEmpty() ? "" : " or one of " + named.keySet(),
                  given.get()));
    }
    return state;
  }
}
