package dev.edgewise.engine.internal.lifecycle;

import static java.util.Objects.requireNonNullElse;

import dev.edgewise.api.PartialPath;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;
import dev.edgewise.api.Statistics;
import dev.edgewise.api.Status;
import dev.edgewise.api.StopReason;
import java.util.List;
import java.util.Optional;

/**
 * What {@code await} returns if the heap is too full at the deadline to build a result. It is made
 * in advance, and builds the real one when it is read.
 */
final class LateResult<S, A> implements Result<S, A> {
  private final SearchController<S, A> controller;
  private final Run<S, A> run;

  LateResult(SearchController<S, A> controller) {
    this.controller = controller;
    this.run = controller.state().run();
  }

  @Override
  public Status status() {
    controller.settle();
    return run.stopped.isDone() ? built().status() : controller.state().findings().status();
  }

  @Override
  public StopReason stoppedBy() {
    return requireNonNullElse(run.budget.stopReason(), StopReason.DEADLINE);
  }

  @Override
  public Optional<Solution<S, A>> best() {
    return built().best();
  }

  @Override
  public Optional<PartialPath<S, A>> partial() {
    return built().partial();
  }

  @Override
  public <T> Optional<T> processed(Class<T> type) {
    return built().processed(type);
  }

  @Override
  public List<Solution<S, A>> solutions() {
    return built().solutions();
  }

  @Override
  public Optional<String> scope() {
    return built().scope();
  }

  @Override
  public Statistics statistics() {
    return built().statistics();
  }

  @Override
  public Optional<PluginException> failure() {
    return built().failure();
  }

  @Override
  public List<String> warnings() {
    return built().warnings();
  }

  private Result<S, A> built() {
    controller.settle();
    if (!run.stopped.isDone()) {
      throw new OutOfMemoryError("the heap is still too full to build a search's result");
    }
    return run.stopped.join();
  }
}
