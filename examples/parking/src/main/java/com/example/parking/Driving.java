package com.example.parking;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.spi.ActionSetProvider;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;

/** Forwards or backwards; left, straight or right. */
public final class Driving implements ActionSet<Pose, Control> {
  private static final List<Control> CONTROLS =
      Stream.of(1, -1)
          .flatMap(gear -> Stream.of(0, 1, -1).map(steering -> new Control(gear, steering)))
          .toList();

  private final Street street;

  @Inject
  Driving(Street street) {
    this.street = street;
  }

  @Override
  public List<Control> actions(Pose pose) {
    return CONTROLS;
  }

  @Override
  public Evaluator<Pose, Control> openEvaluator() {
    return new Simulator(street);
  }

  /** Announces the action set. */
  public static final class Provider extends ActionSetProvider {
    public Provider() {
      super("parking", "driving", "Manoeuvres of about a metre, simulated", Driving.class);
    }
  }
}
