package dev.edgewise.cluster.internal.message;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.EdgeRequest;
import dev.edgewise.cluster.internal.node.JobFailover;
import dev.edgewise.engine.internal.graph.Blame;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.ignite.Ignite;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.compute.ComputeJob;
import org.apache.ignite.resources.IgniteInstanceResource;
import org.jspecify.annotations.Nullable;

/** The job that evaluates one edge. */
public final class Question implements ComputeJob, JobFailover.Routed {
  private static final long serialVersionUID = 1;

  /** What the default toString adds differs between processes. */
  private static final Pattern IDENTITY = Pattern.compile("@\\p{XDigit}+|\\$\\$Lambda\\S*");

  public final UUID problem;

  /** As the domain's codec writes it. */
  public final String state;

  /**
   * Actions have no codec. The worker lists them again, and checks its choice against this text.
   */
  public final String action;

  public final int actionIndex;
  public final int graphNumber;
  public final boolean isBackward;

  /** Whether the worker also applies the cost function and the delay. */
  public final boolean isFinishedThere;

  public final long delayNanos;

  private final transient JobFailover.@Nullable Routed router;
  @IgniteInstanceResource private transient @Nullable Ignite node;

  public Question(
      UUID problem,
      String state,
      EdgeRequest<?, ?> edge,
      boolean isFinishedThere,
      JobFailover.Routed router) {
    this.problem = problem;
    this.state = state;
    this.action = textOf(edge.action());
    this.actionIndex = edge.actionIndex();
    this.graphNumber = edge.graphNumber();
    this.isBackward = edge.isBackward();
    this.isFinishedThere = isFinishedThere;
    this.delayNanos = isFinishedThere ? TimeUnit.NANOSECONDS.convert(edge.delay()) : 0;
    this.router = router;
  }

  /** An action as text that is the same in any process. */
  public static String textOf(@Nullable Object action) {
    return IDENTITY.matcher(Blame.text(action)).replaceAll("");
  }

  @Override
  public Answer execute() {
    return Service.at(node).evaluate(this);
  }

  /** Ignite also interrupts the job's thread, which is all that an evaluator heeds. */
  @Override
  public void cancel() {}

  @Override
  public @Nullable ClusterNode next(List<ClusterNode> workers) {
    return requireNonNull(router).next(workers);
  }
}
