package dev.edgewise.bench.internal.report;

import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.bench.internal.output.Explored;
import dev.edgewise.engine.LoadedProblem;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Pictures of the paths on the first problem in each of a few worlds. */
public final class Gallery {
  private static final int MAX_PICTURES = 6;

  private final Map<Object, Supplier<Figure>> pictures = new LinkedHashMap<>();

  /** Keeps the run with most solutions. It is drawn later, so as not to disturb the timing. */
  public <S, A> void offer(
      Object world, String problem, LoadedProblem<S, A> loaded, Collection<Result<S, A>> results) {
    List<Solution<S, A>> paths =
        results.stream()
            .map(Result::solutions)
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
    if (paths.isEmpty() || pictures.size() == MAX_PICTURES) {
      return;
    }
    Explored<S, A> explored = Explored.of(paths);
    loaded
        .illustrator()
        .filter(able -> able.formats().contains("png"))
        .ifPresent(
            able ->
                pictures.putIfAbsent(
                    world, () -> Figure.of(problem, explored.drawnBy(able, "png"))));
  }

  List<Figure> draw() {
    return pictures.values().stream().map(Supplier::get).toList();
  }
}
