package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Refinement;
import dev.edgewise.api.Result;
import dev.edgewise.api.Reversible;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import dev.edgewise.testing.Warnings;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** P8 for every kind of Throwable, from every place where the engine calls a user's code. */
class ThrowablesTest {
  private final Edgewise edgewise = Edgewise.builder().threads(2).build();
  private final Warnings logged = new Warnings();

  enum Place {
    OPEN,
    EVALUATE,
    COST,
    IS_CHEAP,
    BEGIN,
    GROW,
    ACTIONS,
    HAS_FINER,
    DESCRIBE,
    PROPOSE,
    GOAL,
    REVERSE,
    OPEN_ASYNC,
    EVALUATE_ASYNC
  }

  @AfterEach
  void close() {
    edgewise.close();
    logged.close();
  }

  private static List<Throwable> throwables() {
    return List.of(
        new IOException("checked"),
        new InterruptedException(),
        new OutOfMemoryError("Java heap space"),
        new StackOverflowError(),
        new Throwable(),
        new Unprintable());
  }

  private static Stream<Throwable> causesOf(Throwable failure) {
    return Stream.iterate(failure, cause -> cause != null, Throwable::getCause);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void raise(Throwable thrown) throws T {
    throw (T) thrown;
  }

  @ParameterizedTest
  @EnumSource
  void endsTheSearchAndIsKept(Place place) {
    for (Throwable thrown : throwables()) {
      for (boolean inPlace : List.of(false, true)) {
        Result<?, ?> result =
            edgewise.plan(new Faulty(place, thrown).problem(inPlace), Duration.ofMinutes(1));

        assertThat(result.stoppedBy()).isEqualTo(StopReason.ERROR);
        assertThat(causesOf(result.failure().orElseThrow()))
            .as("%s", thrown.getClass())
            .anyMatch(thrown::equals);
      }
    }
  }

  @Test
  void fromTheListenerItIsAWarning() {
    for (Throwable thrown : throwables()) {
      Result<?, ?> result =
          edgewise.start(new Sketch("S>G 1").problem(), path -> raise(thrown)).await();

      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.warnings())
          .singleElement()
          .asString()
          .contains(thrown.getClass().getName());
    }
  }

  @Test
  void fromClosingAnEvaluatorItIsLogged() {
    for (Throwable thrown : throwables()) {
      int before = logged.all().size();

      edgewise.plan(Problem.of(0, new FailsToClose(thrown), n -> false), SearchOptions.defaults());

      Sketch.until(() -> logged.all().size() > before);
      assertThat(logged.all().get(before)).contains("closing an evaluator failed");
    }
  }

  @SuppressWarnings("serial")
  private static final class Unprintable extends RuntimeException {
    @Override
    public String getMessage() {
      throw new LinkageError();
    }
  }

  private record FailsToClose(Throwable thrown)
      implements ActionSet<Integer, Integer>, Evaluator<Integer, Integer>, AutoCloseable {
    @Override
    public List<Integer> actions(Integer state) {
      return List.of(1);
    }

    @Override
    public Evaluator<Integer, Integer> openEvaluator() {
      return this;
    }

    @Override
    public Outcome<Integer> evaluate(Integer state, Integer action) {
      return Outcome.blocked();
    }

    @Override
    public void close() {
      raise(thrown);
    }
  }

  /** A line from 0 to 2 with every ability, one of which throws. */
  private record Faulty(Place place, Throwable thrown)
      implements ActionSet<Integer, Integer>,
          Refinement<Integer, Integer>,
          Reversible<Integer, Integer> {

    Problem<Integer, Integer> problem(boolean inPlace) {
      Problem<Integer, Integer> problem =
          Problem.of(0, this, n -> n == 2)
              .withPairwiseHeuristic((from, to) -> 0)
              .withCost((from, hop, to, base) -> at(Place.COST, base))
              .withCheapActions((n, hop) -> at(Place.IS_CHEAP, inPlace))
              .withRefiner(() -> at(Place.BEGIN, this))
              .withSmoother((path, attempt) -> at(Place.PROPOSE, Optional.empty()))
              .withReversible(this);
      return place != Place.OPEN_ASYNC && place != Place.EVALUATE_ASYNC
          ? problem
          : problem.withAsyncActions(
              () -> at(Place.OPEN_ASYNC, edge -> at(Place.EVALUATE_ASYNC, null)));
    }

    private <T> T at(Place here, T value) {
      if (here == place) {
        raise(thrown);
      }
      return value;
    }

    @Override
    public List<Integer> actions(Integer state) {
      return at(Place.ACTIONS, List.of(1, -1));
    }

    @Override
    public Evaluator<Integer, Integer> openEvaluator() {
      return at(Place.OPEN, (n, hop) -> at(Place.EVALUATE, Outcome.reached(n + hop, 1)));
    }

    @Override
    public boolean grow() {
      return at(Place.GROW, true);
    }

    @Override
    public boolean hasFiner() {
      return at(Place.HAS_FINER, false);
    }

    @Override
    public String describe() {
      return at(Place.DESCRIBE, "the line");
    }

    @Override
    public Integer goal() {
      return at(Place.GOAL, 2);
    }

    @Override
    public Integer reverse(Integer from, Integer hop, Integer to) {
      return at(Place.REVERSE, -hop);
    }
  }
}
