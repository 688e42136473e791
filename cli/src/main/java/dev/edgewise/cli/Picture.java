package dev.edgewise.cli;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.AsyncActions;
import dev.edgewise.api.AsyncEvaluator;
import dev.edgewise.api.BatchActions;
import dev.edgewise.api.BatchEvaluator;
import dev.edgewise.api.Evaluator;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Outcome;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.bench.internal.output.Explored;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.spi.Exploration;
import dev.edgewise.spi.Illustrator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** A picture to come: it records what a search evaluates, and then has the domain draw it. */
final class Picture<S, A> {
  /** More than this would only paint the same pixels again. */
  private static final int MAX_EDGES = 500_000;

  private final Illustrator<S, A> illustrator;
  private final Path file;
  private final String format;
  private final Queue<Exploration.Edge<S, A>> edges = new ConcurrentLinkedQueue<>();
  private final AtomicLong room =
      new AtomicLong(Math.min(MAX_EDGES, Runtime.getRuntime().maxMemory() / 1000));

  /** Refuses now what would otherwise fail only after a long search. */
  Picture(LoadedProblem<S, A> loaded, String fileName) {
    this(loaded.illustrator().orElseThrow(() -> refusal("this domain draws none")), fileName);
  }

  private Picture(Illustrator<S, A> illustrator, String fileName) {
    this.illustrator = illustrator;
    file = Flags.path("--picture", fileName);
    format = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!illustrator.formats().contains(format)) {
      throw refusal(fileName + " must end in ." + String.join(" or .", illustrator.formats()));
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      throw refusal("the folder " + folder + " does not exist");
    }
    if (Files.isDirectory(file) || !Files.isWritable(Files.exists(file) ? file : folder)) {
      throw refusal(fileName + " cannot be written");
    }
  }

  /** Draws what is wrong with the input, if the domain can show that. */
  static void saveFault(InvalidInputException fault, String fileName) {
    for (Throwable cause = fault.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof Illustrator<?, ?> illustrator) {
        new Picture<>(illustrator, fileName).save(Explored.of(List.of()));
        return;
      }
    }
  }

  /** The same problem, with its evaluations recorded. */
  Problem<S, A> watching(Problem<S, A> problem) {
    Problem<S, A> async =
        problem.asyncActions().map(this::watching).map(problem::withAsyncActions).orElse(problem);
    return async
        .batchActions()
        .map(this::watching)
        .map(async::withBatchActions)
        .orElse(async)
        .withActionSet(
            new ActionSet<>() {
              @Override
              public List<A> actions(S state) {
                return problem.actionSet().actions(state);
              }

              @Override
              public Evaluator<S, A> openEvaluator() throws Exception {
                Evaluator<S, A> evaluator = problem.actionSet().openEvaluator();
                return evaluator.around(
                    (state, action) -> record(state, action, evaluator.evaluate(state, action)));
              }
            });
  }

  private AsyncActions<S, A> watching(AsyncActions<S, A> actions) {
    return () -> {
      AsyncEvaluator<S, A> evaluator = actions.openAsyncEvaluator();
      return evaluator.around(
          edge ->
              evaluator
                  .evaluate(edge)
                  .thenApply(outcome -> record(edge.state(), edge.action(), outcome)));
    };
  }

  private BatchActions<S, A> watching(BatchActions<S, A> batches) {
    return new BatchActions<>() {
      @Override
      public int batchSize() {
        return batches.batchSize();
      }

      @Override
      public BatchEvaluator<S, A> openBatchEvaluator() throws Exception {
        BatchEvaluator<S, A> evaluator = batches.openBatchEvaluator();
        return evaluator.around(
            edges -> {
              List<Outcome<S>> outcomes = evaluator.evaluate(edges);
              // The engine words the error if the counts differ.
              for (int at = 0; at < Math.min(edges.size(), outcomes.size()); at++) {
                record(edges.get(at).state(), edges.get(at).action(), outcomes.get(at));
              }
              return outcomes;
            });
      }
    };
  }

  void save(Result<S, A> result) {
    save(new Explored<>(result, List.copyOf(edges)));
  }

  /** Draws in memory first, so that a failure leaves an earlier file whole. */
  private void save(Explored<S, A> search) {
    byte[] bytes = search.drawnBy(illustrator, format);
    try {
      Files.write(file, bytes);
    } catch (IOException e) {
      throw refusal(file + " cannot be written (" + e.getMessage() + ")");
    }
  }

  private static InvalidInputException refusal(String why) {
    return new InvalidInputException("--picture: " + why);
  }

  private Outcome<S> record(S state, A action, Outcome<S> outcome) {
    if (room.getAndDecrement() > 0) {
      edges.add(new Exploration.Edge<>(state, action, outcome));
    }
    return outcome;
  }
}
