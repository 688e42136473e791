package dev.edgewise.manipulator.internal.view;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.Configuration;
import dev.edgewise.manipulator.Motion;
import dev.edgewise.manipulator.internal.model.Collision;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;

/** Draws a start or goal that is in collision. The command finds it as the refusal's cause. */
public final class CollisionPicture extends Exception
    implements Illustrator<Configuration, Motion> {
  private static final long serialVersionUID = 1L;

  private final Collision collision;

  private CollisionPicture(Collision collision) {
    super(collision.getMessage(), null, false, false);
    this.collision = collision;
  }

  /** Runs {@code maker}, and adds a picture if that refuses a collision. */
  public static <T> T onRefusalBy(Supplier<T> maker) {
    try {
      return maker.get();
    } catch (InvalidInputException e) {
      if (e.getCause() instanceof Collision collision) {
        throw new InvalidInputException(
            requireNonNull(e.getMessage()), new CollisionPicture(collision));
      }
      throw e;
    }
  }

  @Override
  public List<String> formats() {
    return ArmPicture.FORMATS;
  }

  @Override
  public void draw(Exploration<Configuration, Motion> none, String format, OutputStream out)
      throws IOException {
    String message = requireNonNull(getMessage());
    String banner = Character.toUpperCase(message.charAt(0)) + message.substring(1);
    ArmPicture.write(
        Film.ofCollision(collision.world, collision.pose, collision.one, collision.other, banner),
        format,
        out);
  }
}
