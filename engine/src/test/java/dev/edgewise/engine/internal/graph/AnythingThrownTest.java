package dev.edgewise.engine.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.Outcome;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import java.io.IOException;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a user's code throws at the graph comes out as a PluginException with that cause. */
class AnythingThrownTest {
  private String faultyPlace = "";
  private Throwable fault = new Error();

  static Stream<Arguments> faults() {
    return Stream.of(
            "hashCode",
            "equals",
            "heuristic",
            "goal",
            "pairwise",
            "actions",
            "size",
            "get",
            "cheap")
        .flatMap(
            place ->
                Stream.of(new IOException(), new Error(), new OutOfMemoryError(), new Unprintable())
                    .map(
                        thrown ->
                            Arguments.of(place, Named.of(thrown.getClass().getName(), thrown))));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theCauseIsKeptAndThePlaceNamed(String place, Throwable thrown) {
    ProblemGraph<Spot, String> graph = graph();
    faultyPlace = place;
    fault = thrown;

    assertThatThrownBy(() -> walk(graph))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("spot 0")
        .matches(e -> rootOf(e).equals(fault), "has the fault as its root cause");
  }

  @Test
  void anInheritedEdgeThatCannotBeComparedIsNamed() {
    Map<Edge<Spot, String>, Outcome<Spot>> outcomes = new HashMap<>();
    outcomes.put(new Edge<>(graph().state(0), "other"), Outcome.blocked());
    ProblemGraph<Spot, String> fine = graph();
    fine.inherit(edge -> Optional.ofNullable(outcomes.get(edge)));
    faultyPlace = "hashCode";

    assertThatThrownBy(() -> fine.firstEdge(0)).hasCause(fault).hasMessageContaining("spot 0");
  }

  @Test
  void aValueThatCannotBePrintedIsNamedByItsClass() {
    faultyPlace = "toString";
    fault = new IOException();

    assertThat(Blame.text(new Spot(0))).isEqualTo("a " + Spot.class.getName());
  }

  private void walk(ProblemGraph<Spot, String> graph) {
    int first = graph.firstEdge(0);
    for (int edge = first; edge < first + graph.degree(0); edge++) {
      assertThat(graph.isCheap(edge)).isTrue();
      graph.record(edge, Outcome.reached(new Spot(1), 1));
    }
  }

  private ProblemGraph<Spot, String> graph() {
    List<String> actions =
        new AbstractList<>() {
          @Override
          public String get(int index) {
            return at("get", "step " + index);
          }

          @Override
          public int size() {
            return at("size", 2);
          }
        };
    Problem<Spot, String> problem =
        Problem.<Spot, String>of(
                new Spot(0),
                spot -> at("actions", actions),
                (spot, action) -> Outcome.blocked(),
                spot -> at("goal", false))
            .withHeuristic(spot -> at("heuristic", 0))
            .withPairwiseHeuristic((from, to) -> at("pairwise", 0))
            .withCheapActions((spot, action) -> at("cheap", true));
    return new ProblemGraph<>(problem, warning -> {}, state -> {});
  }

  private <T> T at(String place, T value) {
    if (place.equals(faultyPlace)) {
      AnythingThrownTest.<RuntimeException>sneak(fault);
    }
    return value;
  }

  @SuppressWarnings("unchecked") // The cast is erased, which lets a checked exception through.
  private static <T extends Throwable> void sneak(Throwable thrown) throws T {
    throw (T) thrown;
  }

  private static Throwable rootOf(Throwable thrown) {
    return thrown.getCause() == null ? thrown : rootOf(thrown.getCause());
  }

  private final class Spot {
    private final int number;

    Spot(int number) {
      this.number = number;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return at("equals", other instanceof Spot spot && spot.number == number);
    }

    @Override
    public int hashCode() {
      return at("hashCode", number);
    }

    @Override
    public String toString() {
      return at("toString", "spot " + number);
    }
  }

  private static final class Unprintable extends Exception {
    private static final long serialVersionUID = 1L;

    @Override
    public String getMessage() {
      throw new AssertionError("no message");
    }
  }
}
