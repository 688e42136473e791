package dev.edgewise.cluster.internal.node;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.cluster.Cluster;
import dev.edgewise.spi.io.InputFile;
import java.util.List;
import org.apache.ignite.Ignite;

/** What Ignite takes from the JVM and from nowhere else. */
final class JvmSettings {
  private static final String OPENS_FLAG = "--add-opens=java.base/";

  private JvmSettings() {}

  static void apply() {
    requireOpenPackages();
    System.setProperty("IGNITE_UPDATE_NOTIFIER", "false");
    preferring("IGNITE_MARSHALLER_WHITELIST", "dev/edgewise/cluster/messages.txt");
    // That filter would be the whole JVM's, and break a host's own serialisation. Ignite's readers
    // heed the list without it. The launcher, whose JVM it is, turns it on.
    preferring("IGNITE_ENABLE_OBJECT_INPUT_FILTER_AUTOCONFIGURATION", "false");
    preferring("IGNITE_NO_ASCII", "true");
    preferring("IGNITE_QUIET", "false");
    preferring("IGNITE_NO_SHUTDOWN_HOOK", "true");
    preferring("IGNITE_MBEANS_DISABLED", "true");
    preferring("IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED", "true");
    preferring("IGNITE_JVM_PAUSE_DETECTOR_DISABLED", "true");

    preferring("IGNITE_DUMP_THREADS_ON_FAILURE", "false");
  }

  private static void preferring(String name, String value) {
    System.getProperties().putIfAbsent(name, value);
  }

  /** Without them Ignite fails in a static initialiser, deep in a stack trace. */
  private static void requireOpenPackages() {
    List<String> missing =
        InputFile.builtIn(Cluster.class, "java.options")
            .readText(10_000)
            .lines()
            .filter(flag -> flag.startsWith(OPENS_FLAG))
            .filter(
                flag ->
                    !Object.class
                        .getModule()
                        .isOpen(
                            flag.substring(OPENS_FLAG.length(), flag.lastIndexOf('=')),
                            Ignite.class.getModule()))
            .toList();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          "a cluster needs these flags of the JVM: " + String.join(" ", missing));
    }
  }
}
