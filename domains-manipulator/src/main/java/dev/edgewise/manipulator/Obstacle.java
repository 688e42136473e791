package dev.edgewise.manipulator;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.geometry.Mesh;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.geometry.Primitive;
import dev.edgewise.manipulator.internal.geometry.Solid;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.SceneObject;
import dev.edgewise.manipulator.internal.read.MeshFiles;
import dev.edgewise.spi.io.InputFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that an arm must not touch: a shape with an id, at a pose. Sizes are in metres. A new
 * one is centred on the origin of the robot's root link. Immutable.
 *
 * <pre>{@code
 * Obstacle crate = Obstacle.box("crate", 0.4, 0.3, 0.2).at(0.6, 0, 0.1);
 * }</pre>
 *
 * <p>The factories throw {@link InvalidInputException} for a blank id, and for a size that is not
 * positive and finite.
 */
public final class Obstacle {
  final SceneObject object;

  Obstacle(SceneObject object) {
    this.object = object;
  }

  /** A box with these whole lengths along its axes. */
  public static Obstacle box(String id, double x, double y, double z) {
    return of(id, Primitive.box(size(id, "x", x), size(id, "y", y), size(id, "z", z)));
  }

  /** A sphere. */
  public static Obstacle sphere(String id, double radius) {
    return of(id, Primitive.sphere(size(id, "radius", radius)));
  }

  /** A cylinder along its z axis. */
  public static Obstacle cylinder(String id, double radius, double height) {
    return of(id, Primitive.cylinder(size(id, "radius", radius), size(id, "height", height)));
  }

  /**
   * A surface of triangles around its own origin. It keeps its hollows. If it is closed, what is
   * wholly inside collides with it. The arrays are copied.
   *
   * @param vertices x, y and z of each vertex
   * @param triangles three vertices for each triangle, counted from 0
   */
  public static Obstacle mesh(String id, double[] vertices, int[] triangles) {
    return of(id, Mesh.of(vertices, triangles, why -> refusal(id, why)));
  }

  /**
   * Such a surface from an STL, OBJ or COLLADA file, which is read now.
   *
   * @param scale the metres in one of the file's units, such as 0.001
   */
  public static Obstacle mesh(String id, Path file, double scale) {
    return of(id, MeshFiles.read(InputFile.of(file), size(id, "scale", scale)));
  }

  /** This obstacle at another position, turned as it was. */
  public Obstacle at(double x, double y, double z) {
    Pose3d old = pose();
    return at(new Pose3d(x, y, z, old.qx(), old.qy(), old.qz(), old.qw()));
  }

  /** This obstacle at another pose. */
  public Obstacle at(Pose3d pose) {
    return new Obstacle(object.at(requireNonNull(pose, "pose")));
  }

  /** Its name in a world, and in messages. */
  public String id() {
    return object.id();
  }

  /** Where it is. */
  public Pose3d pose() {
    return object.pose();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Obstacle that && object.equals(that.object);
  }

  @Override
  public int hashCode() {
    return object.hashCode();
  }

  @Override
  public String toString() {
    return id() + " at " + pose();
  }

  private static Obstacle of(String id, Solid solid) {
    if (id.isBlank()) {
      throw new InvalidInputException("an obstacle's id must not be blank");
    }
    return new Obstacle(
        new SceneObject(id, Pose3d.of(0, 0, 0), List.of(new Part(solid, Pose.identity()))));
  }

  private static double size(String id, String name, double value) {
    if (!Double.isFinite(value) || value <= 0) {
      throw refusal(id, name + " must be positive and finite, but is " + value);
    }
    return value;
  }

  private static InvalidInputException refusal(String id, String why) {
    return new InvalidInputException("the obstacle '" + id + "': " + why);
  }
}
