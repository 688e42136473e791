package dev.edgewise.manipulator;

import dev.edgewise.api.CostFunction;
import dev.edgewise.spi.CostProvider;
import jakarta.inject.Inject;
import java.util.function.Consumer;

/** A cost of plain length, which hands the test the arm that plug-ins can inject. */
final class Spy implements CostFunction<Configuration, Motion> {
  interface Report extends Consumer<Arm> {}

  @Inject
  Spy(Arm arm, Report report) {
    report.accept(arm);
  }

  @Override
  public double cost(Configuration from, Motion motion, Configuration to, double length) {
    return length;
  }

  static final class Provider extends CostProvider {
    Provider() {
      super("manipulator", "spy", "", Spy.class);
    }
  }
}
