package com.example.parking;

import dev.edgewise.spi.Option;
import jakarta.inject.Inject;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A street with a gap between two parked cars, in metres. Immutable. */
final class Street {
  static final Rectangle2D BOUNDS = new Rectangle2D.Double(0, 0, 24, 7);

  /** The car's body around its rear axle. */
  private static final Rectangle2D BODY = new Rectangle2D.Double(-0.8, -0.9, 4.2, 1.8);

  private final List<Rectangle2D> parked;

  /** The record's components become the flags of {@code edgewise plan parking}. */
  record Layout(
      @Option(
              help = "The gap between the parked cars",
              label = "METRES",
              defaultValue = "6.6",
              min = 4.5,
              max = 12)
          double gap) {}

  @Inject
  Street(Layout layout) {
    double half = layout.gap() / 2;
    parked =
        List.of(
            new Rectangle2D.Double(BOUNDS.getCenterX() - half - 4.2, 0.3, 4.2, 1.8),
            new Rectangle2D.Double(BOUNDS.getCenterX() + half, 0.3, 4.2, 1.8));
  }

  static Shape body(double x, double y, double radians) {
    AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
    placement.rotate(radians);
    return placement.createTransformedShape(BODY);
  }

  List<Rectangle2D> parked() {
    return parked;
  }

  /** The middle of the gap. */
  Pose bay() {
    return Pose.nearest(BOUNDS.getCenterX() - BODY.getCenterX(), 1.2, 0);
  }

  boolean hasRoomAt(double x, double y, double radians) {
    Shape body = body(x, y, radians);
    return BOUNDS.contains(body.getBounds2D()) && parked.stream().noneMatch(body::intersects);
  }
}
