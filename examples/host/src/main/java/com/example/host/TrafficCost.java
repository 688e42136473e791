package com.example.host;

import dev.edgewise.api.CostFunction;
import dev.edgewise.grid2d.Cell;
import dev.edgewise.grid2d.Move;
import dev.edgewise.spi.CostProvider;
import jakarta.inject.Inject;

/** A cost function that injects the application's service. */
public final class TrafficCost implements CostFunction<Cell, Move> {
  private final Traffic traffic;

  @Inject
  TrafficCost(Traffic traffic) {
    this.traffic = traffic;
  }

  @Override
  public double cost(Cell from, Move move, Cell to, double length) {
    return length * (1 + traffic.crowding(to));
  }

  /** Announces the cost function. */
  public static final class Provider extends CostProvider {
    public Provider() {
      super("grid2d", "traffic", "The length, and more where it is crowded", TrafficCost.class);
    }
  }
}
