package dev.edgewise.cluster.internal.node;

import java.net.InetAddress;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.apache.ignite.configuration.DataRegionConfiguration;
import org.apache.ignite.configuration.DataStorageConfiguration;
import org.apache.ignite.configuration.ExecutorConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.failure.StopNodeFailureHandler;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;

/** The configuration of workers and clients. */
public final class NodeSettings {
  /** The executor of all jobs but evaluations, behind which they must not queue. */
  public static final String CONTROL = "control";

  // A worker's attributes.
  public static final String SLOTS = "edgewise.slots";
  public static final String PORT = "edgewise.port";
  public static final String MESSAGES = "edgewise.messages";

  /** Rises with any change to the classes in the package {@code message}. */
  public static final Integer MESSAGES_VERSION = 1;

  /** A node that is silent for this long is dropped; a client gets twice as long. */
  public static final Duration SILENCE = Duration.ofSeconds(5);

  static final Duration WORKER_JOIN = Duration.ofSeconds(30);
  static final Duration CLIENT_JOIN = Duration.ofSeconds(10);
  private static final int RETRY_MILLIS = 250;
  private static final int CONTROL_THREADS = 4;

  /** The least that Ignite takes. No cache is ever made. */
  private static final long REGION_BYTES = 10 << 20;

  private NodeSettings() {}

  static IgniteConfiguration worker(Endpoint address, int slots, TcpDiscoveryVmIpFinder peers) {
    int port = address.socket().getPort();
    return common(
            address.socket().getAddress(),
            discovery(peers, WORKER_JOIN).setLocalPort(port).setLocalPortRange(0),
            new TcpCommunicationSpi())
        .setUserAttributes(Map.of(SLOTS, slots, PORT, port, MESSAGES, MESSAGES_VERSION))
        .setPublicThreadPoolSize(slots)
        .setExecutorConfiguration(new ExecutorConfiguration(CONTROL).setSize(CONTROL_THREADS));
  }

  /** A client listens on no port. */
  static IgniteConfiguration client(InetAddress own, TcpDiscoveryVmIpFinder workers) {
    return common(
            own,
            discovery(workers, CLIENT_JOIN),
            new TcpCommunicationSpi().setForceClientToServerConnections(true).setLocalPort(-1))
        .setClientMode(true);
  }

  private static TcpDiscoverySpi discovery(TcpDiscoveryVmIpFinder peers, Duration patience) {
    return new TcpDiscoverySpi()
        .setIpFinder(peers)
        .setJoinTimeout(patience.toMillis())
        .setReconnectDelay(RETRY_MILLIS);
  }

  private static IgniteConfiguration common(
      InetAddress own, TcpDiscoverySpi discovery, TcpCommunicationSpi communication) {
    return new IgniteConfiguration()
        .setIgniteInstanceName("edgewise-" + UUID.randomUUID())
        .setLocalHost(own.getHostAddress())
        .setDiscoverySpi(discovery)
        .setCommunicationSpi(communication.setSelectorsCount(1))
        .setFailoverSpi(new JobFailover())
        .setFailureDetectionTimeout(SILENCE.toMillis())
        .setClientFailureDetectionTimeout(2 * SILENCE.toMillis())
        // The default handler halts the JVM.
        .setFailureHandler(new StopNodeFailureHandler())
        .setPeerClassLoadingEnabled(false)
        .setConnectorConfiguration(null)
        .setClientConnectorConfiguration(null)
        // A node would show its peers its whole environment, and so the password of its key.
        .setIncludeProperties()
        .setGridLogger(new IgniteLog())
        .setMetricsLogFrequency(0)
        .setDataStorageConfiguration(
            new DataStorageConfiguration()
                .setDefaultDataRegionConfiguration(
                    new DataRegionConfiguration()
                        .setInitialSize(REGION_BYTES)
                        .setMaxSize(REGION_BYTES)));
  }
}
