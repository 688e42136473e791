package com.example.parking;

import static java.util.stream.Collectors.joining;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.spi.StateCodec;
import java.util.List;
import java.util.stream.Stream;

/** A pose as x and y in metres, and the heading in degrees. */
final class PoseCodec implements StateCodec<Pose> {

  @Override
  public String toText(Pose pose) {
    return toJson(pose).stream().map(String::valueOf).collect(joining(","));
  }

  @Override
  public Pose fromText(String text) {
    try {
      return fromJson(Stream.of(text.split(",", -1)).map(Double::valueOf).toList());
    } catch (NumberFormatException e) {
      throw new InvalidInputException("a pose is x,y,degrees, not " + text, e);
    }
  }

  @Override
  public List<Double> toJson(Pose pose) {
    return Stream.of(pose.x(), pose.y(), Math.toDegrees(pose.radians()))
        .map(value -> Math.rint(value * 10) / 10)
        .toList();
  }

  @Override
  public Pose fromJson(Object json) {
    if (json instanceof List<?> list
        && list.size() == 3
        && list.get(0) instanceof Number x
        && list.get(1) instanceof Number y
        && list.get(2) instanceof Number degrees) {
      return Pose.nearest(x.doubleValue(), y.doubleValue(), Math.toRadians(degrees.doubleValue()));
    }
    throw new InvalidInputException("a pose is x,y,degrees, not " + json);
  }
}
