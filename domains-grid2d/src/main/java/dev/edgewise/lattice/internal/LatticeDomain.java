package dev.edgewise.lattice.internal;

import dev.edgewise.api.StatePacker;
import dev.edgewise.lattice.GridPose;
import dev.edgewise.lattice.MotionPrimitive;
import dev.edgewise.lattice.internal.robot.Footprint;
import dev.edgewise.lattice.internal.robot.Vehicle;
import dev.edgewise.spi.Domain;
import dev.edgewise.spi.DomainProvider;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import dev.edgewise.spi.ProblemSampler;
import dev.edgewise.spi.StateCodec;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A robot with a shape and a heading, on a ROS map or in an SBPL environment. */
public final class LatticeDomain
    implements Domain<GridPose, MotionPrimitive>,
        StatePacker<GridPose>,
        Illustrator<GridPose, MotionPrimitive> {
  public static final String NAME = "lattice";

  private final Query query;
  private final PoseCodec codec;
  private final LatticePicture picture;

  @Inject
  public LatticeDomain(Query query, PoseCodec codec, Vehicle robot, Footprint footprint) {
    this.query = query;
    this.codec = codec;
    this.picture = new LatticePicture(robot.map(), query, codec, footprint, robot.moves());
  }

  @Override
  public GridPose start() {
    return query.start();
  }

  @Override
  public boolean isGoal(GridPose pose) {
    return query.isGoal(pose);
  }

  @Override
  public StateCodec<GridPose> codec() {
    return codec;
  }

  @Override
  public long pack(GridPose pose) {
    return PackedPose.of(pose.x(), pose.y(), pose.heading());
  }

  @Override
  public GridPose unpack(long packed) {
    return new GridPose(PackedPose.x(packed), PackedPose.y(packed), PackedPose.heading(packed));
  }

  @Override
  public void draw(
      Exploration<GridPose, MotionPrimitive> exploration, String format, OutputStream out)
      throws IOException {
    picture.paint(exploration).write(format, out);
  }

  /** Announces the domain. */
  public static final class Provider extends DomainProvider {
    public Provider() {
      super(
          NAME,
          "A robot with a shape and a heading, on a ROS map or in an SBPL environment",
          LatticeDomain.class);
    }

    @Override
    public Map<String, String> defaults() {
      return Map.of("actions", "primitives", "cost", "base", "heuristic", "obstacles");
    }

    @Override
    public List<Map<String, String>> samples() {
      return List.of(
          sample("3.1,6.1,0", "14.1,1.6,1.571"),
          sample("14.1,1.6,1.571", "4.1,6.1,3.142"),
          sample("3.1,6.1,0", "17.6,10.1,0"));
    }

    @Override
    public Optional<Class<? extends ProblemSampler>> sampler() {
      return Optional.of(LatticeSampler.class);
    }

    /** A tow tractor of 3.5 by 1.5 m, with its origin on the rear axle. */
    private static Map<String, String> sample(String start, String goal) {
      return Map.of(
          "map", "builtin:yard.yaml",
          "polygon", "2.9,0.75 -0.6,0.75 -0.6,-0.75 2.9,-0.75",
          "turning-radius", "2.5",
          "start", start,
          "goal", goal);
    }
  }
}
