package dev.edgewise.manipulator.internal.view;

import static java.util.stream.Collectors.joining;

import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Body;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.spi.io.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A page that plays a motion. Texts are escaped, so no name in a user's file can become code. */
final class Player {
  private static final int MAX_PAGE = 1 << 16;

  /** A browser paints about this many for each frame without a graphics card. */
  private static final int MAX_TRIANGLES = 100_000;

  private static final int MIN_TRIANGLES_OF_A_PART = 500;

  private Player() {}

  static String page(Film film) {
    Map<Palette, String> meanings = new LinkedHashMap<>();
    if (film.fallsShort()) {
      meanings.put(Palette.FAINT_GOAL, "goal");
    }
    meanings.putAll(film.meanings());
    String data =
        "{centre:%s,radius:%s,banner:%s,legend:%s,traceColour:%s,trace:%s,gap:%s,goal:%s,shapes:%s,frames:%s}"
            .formatted(
                numbers(film.centre),
                film.radius,
                text(film.banner.orElse("")),
                list(
                    meanings.entrySet().stream()
                        .map(one -> list(Stream.of(colour(one.getKey()), text(one.getValue()))))),
                colour(film.traceColour()),
                rows(film.trace),
                rows(film.gap),
                rows(List.of(film.goal)),
                list(shapes(film).stream()),
                list(film.frames.stream().map(placed -> rows(List.of(placed)))));
    return InputFile.builtIn(Player.class, "player.html")
        .readText(MAX_PAGE)
        .replace("FILM_DATA", data);
  }

  private static List<String> shapes(Film film) {
    double allTriangles =
        film.bodies.stream()
            .flatMap(body -> Arrays.stream(body.parts))
            .mapToDouble(part -> part.solid.triangles().length / 9.0)
            .sum();
    List<String> shapes = new ArrayList<>();
    for (Body body : film.bodies) {
      for (Part part : film.partsOf(body)) {
        double[] triangles = part.solid.triangles();
        int share = (int) Math.ceil(triangles.length / 9.0 * MAX_TRIANGLES / allTriangles);
        CoarseMesh mesh = CoarseMesh.of(triangles, Math.max(MIN_TRIANGLES_OF_A_PART, share));
        shapes.add(
            "{frame:%s,colour:%s,colourAtGoal:%s,centre:%s,radius:%s,vertices:%s,faces:%s}"
                .formatted(
                    body.frame,
                    colour(film.colourOf(body)),
                    film.fallsShort() && body.frame != 0 ? colour(Palette.FAINT_GOAL) : "null",
                    numbers(Pose.applied(part.pose, part.solid.centre())),
                    triangles.length == 0 ? part.solid.radius() : 0,
                    list(mesh.vertices().stream().map(at -> numbers(Pose.applied(part.pose, at)))),
                    list(mesh.faces().stream().flatMap(List::stream).map(String::valueOf))));
      }
    }
    return shapes;
  }

  private static String colour(Palette colour) {
    return numbers(
        new double[] {colour.rgb >> 16, colour.rgb >> 8 & 0xFF, colour.rgb & 0xFF, colour.opacity});
  }

  private static String text(String text) {
    return text.chars()
        .mapToObj(
            unit ->
                unit == ' ' || (unit < 128 && Character.isLetterOrDigit(unit))
                    ? Character.toString(unit)
                    : "\\u%04x".formatted(unit))
        .collect(joining("", "\"", "\""));
  }

  private static String rows(List<double[]> rows) {
    return list(rows.stream().map(Player::numbers));
  }

  private static String numbers(double[] values) {
    return list(
        Arrays.stream(values).mapToObj(value -> Double.toString(Math.rint(value * 1e4) / 1e4)));
  }

  private static String list(Stream<String> items) {
    return items.collect(joining(",", "[", "]"));
  }
}
