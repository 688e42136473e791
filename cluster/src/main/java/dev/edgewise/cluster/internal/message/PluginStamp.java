package dev.edgewise.cluster.internal.message;

import dev.edgewise.engine.Catalog;
import dev.edgewise.engine.PluginInfo;
import java.io.Serializable;
import java.util.Optional;

/** Which plug-in, and which version of it. */
public final class PluginStamp implements Serializable {
  private static final long serialVersionUID = 1;

  private final String title;

  // Empty where they are not known.
  private final String version;
  private final String checksum;

  public PluginStamp(PluginInfo plugin) {
    title = titleOf(plugin);
    version = plugin.version().orElse("");
    checksum = plugin.checksum().orElse("");
  }

  /** What is wrong with a worker's plug-ins, in words that follow "the worker". */
  public Optional<String> faultIn(Catalog catalog) {
    PluginStamp own =
        catalog.plugins().stream()
            .filter(one -> titleOf(one).equals(title))
            .map(PluginStamp::new)
            .findFirst()
            .orElse(null);
    if (own == null) {
      return Optional.of("lacks " + title + "; start it with --plugins and the same jar");
    }
    return differ(version, own.version) || differ(checksum, own.checksum)
        ? Optional.of(
            "has another version of %s: %s there, %s here"
                .formatted(title, own.release(), release()))
        : Optional.empty();
  }

  private String release() {
    return (version + " (checksum " + checksum + ")").strip();
  }

  private static boolean differ(String a, String b) {
    return !a.isEmpty() && !b.isEmpty() && !a.equals(b);
  }

  private static String titleOf(PluginInfo plugin) {
    return "the "
        + plugin.kind().noun()
        + " '"
        + plugin.name()
        + "'"
        + plugin.domain().map(domain -> " of " + domain).orElse("");
  }
}
