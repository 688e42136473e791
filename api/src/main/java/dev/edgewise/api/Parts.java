package dev.edgewise.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The optional parts of a {@link Problem}. Never changed once a problem holds them. */
final class Parts<S, A> {
  private static final int MAX_BATCH_SIZE = 1 << 16;

  CostFunction<S, A> cost = (from, action, to, baseCost) -> baseCost;
  Heuristic<S> heuristic = state -> 0;
  List<Heuristic<S>> guides = List.of();
  CheapActions<S, A> cheap = (state, action) -> false;
  List<A> initialPath = List.of();
  List<String> warnings = List.of();
  @Nullable PairwiseHeuristic<S> pairwise;
  @Nullable EdgeEstimator<S, A> estimator;
  @Nullable Refiner<S, A> refiner;
  @Nullable Smoother<S, A> smoother;
  @Nullable PostProcessor<S, A, ?> postProcessor;
  @Nullable Reversible<S, A> reversible;
  @Nullable AsyncActions<S, A> async;
  @Nullable BatchActions<S, A> batches;
  @Nullable StatePacker<S> packer;
  @Nullable EdgeCache<S, A> cache;
  @Nullable WorldVersion<S, A> version;
  @Nullable MovableEnds<S, A> ends;

  /** The parts that an action set brings along by implementing them. */
  @SuppressWarnings("unchecked") // An ability speaks of its action set's own states and actions.
  static <S, A> Parts<S, A> abilitiesOf(ActionSet<S, A> actions) {
    Parts<S, A> parts = new Parts<>();
    if (actions instanceof CheapActions<?, ?> cheap) {
      parts.cheap = (CheapActions<S, A>) cheap;
    }
    if (actions instanceof EdgeEstimator<?, ?> estimator) {
      parts.estimator = (EdgeEstimator<S, A>) estimator;
    }
    if (actions instanceof Refiner<?, ?> refiner) {
      parts.refiner = (Refiner<S, A>) refiner;
    }
    if (actions instanceof Reversible<?, ?> reversible) {
      parts.reversible = (Reversible<S, A>) reversible;
    }
    if (actions instanceof AsyncActions<?, ?> async) {
      parts.async = (AsyncActions<S, A>) async;
    }
    if (actions instanceof BatchActions<?, ?> batches && batches.batchSize() != 1) {
      parts.setBatches((BatchActions<S, A>) batches);
    }
    if (actions instanceof WorldVersion<?, ?> version) {
      parts.version = (WorldVersion<S, A>) version;
    }
    if (actions instanceof MovableEnds<?, ?> ends) {
      parts.ends = (MovableEnds<S, A>) ends;
    }
    if (actions instanceof PostProcessor<?, ?, ?> processor) {
      parts.postProcessor = (PostProcessor<S, A, ?>) processor;
    }
    if (actions instanceof InputWarnings input) {
      parts.warnings = List.copyOf(input.warnings());
    }
    return parts;
  }

  void setBatches(BatchActions<S, A> batches) {
    int size = batches.batchSize();
    if (size < 1 || size > MAX_BATCH_SIZE) {
      throw new InvalidInputException(
          "the batch size must be from 1 to " + MAX_BATCH_SIZE + ", but is " + size);
    }
    this.batches = batches;
  }

  Parts<S, A> copy() {
    Parts<S, A> copy = new Parts<>();
    copy.cost = cost;
    copy.heuristic = heuristic;
    copy.guides = guides;
    copy.cheap = cheap;
    copy.initialPath = initialPath;
    copy.pairwise = pairwise;
    copy.estimator = estimator;
    copy.refiner = refiner;
    copy.smoother = smoother;
    copy.postProcessor = postProcessor;
    copy.warnings = warnings;
    copy.reversible = reversible;
    copy.async = async;
    copy.batches = batches;
    copy.packer = packer;
    copy.cache = cache;
    copy.version = version;
    copy.ends = ends;
    return copy;
  }
}
