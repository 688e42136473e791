package dev.edgewise.manipulator.internal;

import dev.edgewise.api.InputWarnings;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Smoother;
import dev.edgewise.formats.internal.Numbers;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.view.ArmPicture;
import dev.edgewise.spi.Domain;
import dev.edgewise.spi.DomainProvider;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.StateCodec;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A robot arm among obstacles. */
public final class ArmDomain
    implements Domain<Configuration, Motion>,
        Illustrator<Configuration, Motion>,
        InputWarnings,
        StateCodec<Configuration> {
  static final String NAME = "manipulator";

  private final Task task;
  private final Finish finish;

  record Finish(@Option(help = "Keep the graph's own path, without shortcuts") boolean noSmooth) {}

  @Inject
  ArmDomain(Task task, Finish finish) {
    this.task = task;
    this.finish = finish;
  }

  @Override
  public Configuration start() {
    return task.start();
  }

  @Override
  public boolean isGoal(Configuration pose) {
    return task.goals().contains(pose);
  }

  @Override
  public Optional<Smoother<Configuration, Motion>> smoother() {
    return finish.noSmooth() ? Optional.empty() : Optional.of(new Shortcuts(task));
  }

  @Override
  public List<String> warnings() {
    return task.warnings();
  }

  @Override
  public StateCodec<Configuration> codec() {
    return this;
  }

  @Override
  public String toText(Configuration pose) {
    return pose.toString();
  }

  @Override
  public Configuration fromText(String text) {
    return fromJson(List.of(text.split(",", -1)));
  }

  @Override
  public Object toJson(Configuration pose) {
    return Arrays.stream(pose.toArray()).boxed().toList();
  }

  @Override
  public Configuration fromJson(Object json) {
    List<String> texts =
        json instanceof List<?> values
            ? values.stream().map(value -> String.valueOf(value).strip()).toList()
            : List.of();
    return Configuration.of(
        Numbers.parse(texts, task.world().joints().size())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "a configuration is "
                            + task.world().joints().size()
                            + " numbers, not "
                            + json)));
  }

  @Override
  public Map<String, Object> resultFields(Result<Configuration, ?> result) {
    return Map.of("joint_names", jointNames());
  }

  @Override
  public List<String> resultLines(Result<Configuration, ?> result) {
    return List.of("Joints, in this order: " + String.join(", ", jointNames()));
  }

  @Override
  public List<String> formats() {
    return ArmPicture.FORMATS;
  }

  @Override
  public void draw(Exploration<Configuration, Motion> search, String format, OutputStream out)
      throws IOException {
    new ArmPicture(task.world(), task.start(), task.goal()).draw(search, format, out);
  }

  private List<String> jointNames() {
    return task.world().joints().stream().map(Joint::name).toList();
  }

  /** Announces the domain. */
  public static final class Provider extends DomainProvider {
    public Provider() {
      super(NAME, "A robot arm from a URDF, in a MoveIt scene", ArmDomain.class);
    }

    @Override
    public Map<String, String> defaults() {
      return Map.of(
          "actions", "roadmap", "cost", "length", "heuristic", "distance", "planner", "lazy");
    }

    @Override
    public List<Map<String, String>> samples() {
      return List.of(sample("lower-shelf", "upper-shelf"), sample("home", "lower-shelf"));
    }

    private static Map<String, String> sample(String start, String goal) {
      return Map.of(
          "urdf",
          "builtin:heron.urdf",
          "srdf",
          "builtin:heron.srdf",
          "scene",
          "builtin:shelf.yaml",
          "group",
          "arm",
          "start",
          start,
          "goal",
          goal,
          "samples",
          "256",
          "planner",
          "aepase");
    }
  }
}
