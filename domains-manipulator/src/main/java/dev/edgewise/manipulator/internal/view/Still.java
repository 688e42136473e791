package dev.edgewise.manipulator.internal.view;

import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Body;
import dev.edgewise.manipulator.internal.model.Part;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Paints the scene, the arm at its start and its goal, and the hand's way. Of a partial path it
 * also shows the arm at the end, and a dashed line that leads on.
 */
final class Still {
  private static final int SIDE = 900;

  /** Shapes are painted this many times as large and then shrunk, which smooths their edges. */
  private static final int OVERSAMPLING = 2;

  private record Figure(Body body, List<double[]> placed, Palette colour) {
    Figure(Body body, double[][] placed, Palette colour) {
      this(body, List.of(placed), colour);
    }
  }

  private final Film film;
  private final Camera camera;
  private final List<Figure> figures = new ArrayList<>();
  private final Map<Palette, String> meanings = new LinkedHashMap<>();

  Still(Film film) {
    this.film = film;
    this.camera = new Camera(film, SIDE);
    if (film.marks.isEmpty()) {
      addMotion();
    } else {
      film.bodies.forEach(body -> figures.add(new Figure(body, film.goal, film.colourOf(body))));
      meanings.putAll(film.meanings());
    }
  }

  BufferedImage paint() {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    pen.drawImage(shapes(), 0, 0, SIDE, SIDE, null);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setColor(film.traceColour().color());
    pen.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(line(film.trace));
    pen.setColor(Color.BLACK);
    pen.setStroke(
        new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {9, 7}, 0));
    pen.draw(line(film.gap));
    Legend legend = new Legend(pen, camera);
    film.banner.ifPresent(legend::banner);
    legend.colours(meanings);
    legend.axes();
    pen.dispose();
    return image;
  }

  private void addMotion() {
    double[][] last = film.frames.get(film.frames.size() - 1);
    for (Body body : film.bodies) {
      figures.add(
          new Figure(
              body,
              film.frames.get(0),
              body.isObstacle ? Palette.SCENE : Film.unlessCarried(body, Palette.START)));
    }
    for (Body body : film.bodies) {
      if (body.frame != 0) {
        figures.add(new Figure(body, film.goal, Film.unlessCarried(body, Palette.GOAL)));
        if (film.fallsShort() && film.frames.size() > 1) {
          figures.add(new Figure(body, last, Film.unlessCarried(body, Palette.PARTIAL)));
        }
      }
    }
    meanings.put(Palette.START, "start");
    meanings.put(Palette.GOAL, "goal");
    meanings.putAll(film.meanings());
  }

  private BufferedImage shapes() {
    Camera large = new Camera(film, OVERSAMPLING * SIDE);
    Rasterizer raster = new Rasterizer(large.side());
    // The opaque ones first, as the rasterizer asks; then the strongest tint last, so that it
    // shows.
    figures.sort(Comparator.comparingDouble(figure -> figure.colour.opacity % 1));
    for (Figure figure : figures) {
      for (Part part : film.partsOf(figure.body)) {
        double[] pose = Pose.times(figure.placed.get(figure.body.frame), part.pose);
        double[] points = part.solid.triangles();
        if (points.length == 0) {
          raster.ball(
              corner(large, pose, part.solid.centre(), 0),
              part.solid.radius() * large.scale(),
              figure.colour);
        }
        for (int at = 0; at < points.length; at += 9) {
          raster.triangle(
              corner(large, pose, points, at),
              corner(large, pose, points, at + 3),
              corner(large, pose, points, at + 6),
              figure.colour);
        }
      }
    }
    return raster.image();
  }

  private static double[] corner(Camera view, double[] pose, double[] points, int at) {
    return view.project(Pose.applied(pose, Arrays.copyOfRange(points, at, at + 3)));
  }

  private Path2D line(List<double[]> points) {
    Path2D line = new Path2D.Double();
    List<double[]> seen = points.stream().map(camera::project).toList();
    seen.stream().limit(1).forEach(first -> line.moveTo(first[0], first[1]));
    seen.forEach(point -> line.lineTo(point[0], point[1]));
    return line;
  }
}
