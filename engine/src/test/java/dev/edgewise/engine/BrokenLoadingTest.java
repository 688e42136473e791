package dev.edgewise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.api.PluginException;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.spi.Domain;
import dev.edgewise.spi.DomainProvider;
import dev.edgewise.spi.Option;
import dev.edgewise.spi.PlannerProvider;
import dev.edgewise.spi.ProblemSampler;
import dev.edgewise.spi.Shared;
import dev.edgewise.spi.planner.Planner;
import dev.edgewise.spi.planner.Progress;
import dev.edgewise.spi.planner.SearchGraph;
import dev.edgewise.spi.planner.Strategy;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a plug-in throws while it is loaded gives one message that names it and the cause. */
class BrokenLoadingTest {

  static Stream<Named<Fault>> faults() {
    return Stream.of(
        Named.of("checked", new Fault(() -> new IOException("no robot"), "no robot")),
        Named.of("error", new Fault(() -> new AssertionError("no robot"), "no robot")),
        Named.of("no memory", new Fault(OutOfMemoryError::new, "OutOfMemoryError")),
        Named.of("looped causes", new Fault(BrokenLoadingTest::looped, "no robot")),
        Named.of("unreadable", new Fault(Unreadable::new, "Unreadable")));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void fromAProviderLeavesThatPlugInOut(Fault fault) {
    DomainProvider provider =
        new Provider() {
          @Override
          public List<Map<String, String>> samples() {
            throw fault.raise();
          }
        };

    try (Edgewise edgewise = Edgewise.builder().plugin(provider).build()) {
      assertThat(edgewise.catalog().faults())
          .singleElement()
          .asString()
          .contains("'broken' is unusable", fault.text());
    }
  }

  @ParameterizedTest
  @MethodSource("faults")
  void fromAskingForTheSampler(Fault fault) {
    DomainProvider provider =
        new Provider() {
          @Override
          public Optional<Class<? extends ProblemSampler>> sampler() {
            throw fault.raise();
          }
        };

    try (Edgewise edgewise = Edgewise.builder().plugin(provider).build()) {
      assertThatThrownBy(() -> edgewise.sampler("broken", Map.of()))
          .isInstanceOf(PluginException.class)
          .hasMessageContainingAll("the domain 'broken'", fault.text());
    }
  }

  @ParameterizedTest
  @MethodSource("faults")
  void fromAConstructor(Fault fault) {
    for (Class<? extends Planner> type : List.of(Throws.class, SharedPartThrows.class)) {
      try (Edgewise edgewise = withPlanner(type).bind(Fault.class, fault).build()) {
        assertThatThrownBy(() -> edgewise.planner(SearchOptions.defaults().withPlanner("broken")))
            .isInstanceOf(PluginException.class)
            .hasMessageContainingAll("the planner 'broken' cannot be built", fault.text());
      }
    }
  }

  @Test
  void fromTheStaticInitializerOfItsOptionsAtEveryAttempt() {
    try (Edgewise edgewise = withPlanner(OptionsThrow.class).build()) {
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(() -> edgewise.planner(SearchOptions.defaults().withPlanner("broken")))
            .isInstanceOf(PluginException.class)
            .hasMessageContaining("Uninitializable");
      }
    }
  }

  private static Edgewise.Builder withPlanner(Class<? extends Planner> type) {
    return Edgewise.builder().plugin(new PlannerProvider("broken", "", type) {});
  }

  private static Throwable looped() {
    Exception first = new Exception("no robot");
    return first.initCause(new Exception("no robot", first));
  }

  /** What to throw, and what the message must then say. */
  record Fault(Supplier<Throwable> thrown, String text) {
    RuntimeException raise() {
      return unchecked(thrown.get());
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> RuntimeException unchecked(Throwable any) throws T {
      throw (T) any;
    }
  }

  private static final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    @Override
    public String getMessage() {
      throw new AssertionError("Unreadable"); // Guice asks too, and then reports this one.
    }

    @Override
    public synchronized Throwable getCause() {
      throw new IllegalStateException();
    }
  }

  private interface Nowhere extends Domain<Integer, Integer> {}

  private static class Provider extends DomainProvider {
    Provider() {
      super("broken", "", Nowhere.class);
    }

    @Override
    public Map<String, String> defaults() {
      return Map.of();
    }
  }

  private abstract static class NeverBuilt implements Planner {
    @Override
    public Strategy begin(SearchGraph graph, Progress progress, int threads) {
      throw new UnsupportedOperationException();
    }
  }

  static final class Throws extends NeverBuilt {
    @Inject
    Throws(Fault fault) {
      throw fault.raise();
    }
  }

  @Shared
  static final class Part {
    @Inject
    Part(Fault fault) {
      throw fault.raise();
    }
  }

  static final class SharedPartThrows extends NeverBuilt {
    @Inject
    SharedPartThrows(Part unused) {}
  }

  record Uninitializable(@Option(help = "Any") boolean any) {
    static final int NUMBER = Integer.parseInt("none");
  }

  static final class OptionsThrow extends NeverBuilt {
    @Inject
    OptionsThrow(Uninitializable unused) {}
  }
}
