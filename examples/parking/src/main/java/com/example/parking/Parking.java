package com.example.parking;

import dev.edgewise.spi.Domain;
import dev.edgewise.spi.DomainProvider;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import dev.edgewise.spi.StateCodec;
import jakarta.inject.Inject;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Parallel parking, with a simulator in the loop. */
public final class Parking implements Domain<Pose, Control>, Illustrator<Pose, Control> {
  static final double TOLERANCE = 0.3;
  private static final int PIXELS_PER_METRE = 45;

  private final Street street;

  @Inject
  Parking(Street street) {
    this.street = street;
  }

  @Override
  public Pose start() {
    return Pose.nearest(9, 4, 0);
  }

  @Override
  public boolean isGoal(Pose pose) {
    return pose.heading() == 0 && pose.distanceTo(street.bay()) <= TOLERANCE;
  }

  @Override
  public StateCodec<Pose> codec() {
    return new PoseCodec();
  }

  @Override
  public void draw(Exploration<Pose, Control> search, String format, OutputStream out)
      throws IOException {
    int height = (int) (Street.BOUNDS.getHeight() * PIXELS_PER_METRE);
    BufferedImage image =
        new BufferedImage(
            (int) (Street.BOUNDS.getWidth() * PIXELS_PER_METRE),
            height,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.translate(0, height);
    pen.scale(PIXELS_PER_METRE, -PIXELS_PER_METRE);
    pen.setStroke(new BasicStroke(0.03f));
    pen.setColor(Color.WHITE);
    pen.fill(Street.BOUNDS);
    pen.setColor(Color.DARK_GRAY);
    street.parked().forEach(pen::fill);
    pen.setColor(new Color(0x5018A038, true));
    pen.fill(body(start()));
    pen.setColor(new Color(0x50DC2020, true));
    pen.fill(body(street.bay()));
    pen.setColor(new Color(0x1050E0));
    if (!search.solutions().isEmpty()) {
      search
          .solutions()
          .get(search.solutions().size() - 1)
          .states()
          .forEach(pose -> pen.draw(body(pose)));
    }
    pen.dispose();
    ImageIO.write(image, format, out);
  }

  private static Shape body(Pose pose) {
    return Street.body(pose.x(), pose.y(), pose.radians());
  }

  /** Announces the domain. */
  public static final class Provider extends DomainProvider {
    public Provider() {
      super("parking", "A car parks in a gap, under simulated dynamics", Parking.class);
    }

    @Override
    public Map<String, String> defaults() {
      return Map.of("actions", "driving", "heuristic", "distance");
    }

    @Override
    public List<Map<String, String>> samples() {
      return List.of(Map.of("gap", "8"));
    }
  }
}
