package dev.edgewise.cluster.internal.node;

import java.util.List;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.compute.ComputeJob;
import org.apache.ignite.spi.IgniteSpiAdapter;
import org.apache.ignite.spi.IgniteSpiMultipleInstancesSupport;
import org.apache.ignite.spi.failover.FailoverContext;
import org.apache.ignite.spi.failover.FailoverSpi;
import org.jspecify.annotations.Nullable;

/** Lets each job say where it goes next, as only some workers have its problem. */
@IgniteSpiMultipleInstancesSupport(true)
public final class JobFailover extends IgniteSpiAdapter implements FailoverSpi {
  /** A job that can choose. */
  public interface Routed {
    /** Null if none of them will do. */
    @Nullable ClusterNode next(List<ClusterNode> workers);
  }

  @Override
  public @Nullable ClusterNode failover(FailoverContext context, List<ClusterNode> workers) {
    ComputeJob job = context.getJobResult().getJob();
    return job instanceof Routed routed ? routed.next(workers) : null;
  }

  @Override
  public void spiStart(@Nullable String instance) {}

  @Override
  public void spiStop() {}
}
