package dev.edgewise.engine;

import dev.edgewise.api.InvalidInputException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The installed plug-ins and their options. Only Edgewise implements this interface, which may gain
 * methods.
 */
public interface Catalog {

  /** Every plug-in, by kind, domain and name. */
  List<PluginInfo> plugins();

  /**
   * The domain of that name.
   *
   * @throws InvalidInputException if there is none; the message lists those that there are
   */
  PluginInfo domain(String name);

  /** The options that every domain takes: the choice of plug-ins, the threads and the limits. */
  List<OptionInfo> commonOptions();

  /** The options of all planners. */
  List<OptionInfo> plannerOptions();

  /**
   * The options of a domain and of all plug-ins that serve it.
   *
   * @throws InvalidInputException if there is no such domain
   */
  List<OptionInfo> domainOptions(String domain);

  /**
   * Every option that {@link Edgewise#load} accepts for a domain.
   *
   * @throws InvalidInputException if there is no such domain
   */
  default List<OptionInfo> options(String domain) {
    return Stream.of(domainOptions(domain), commonOptions(), plannerOptions())
        .flatMap(List::stream)
        .toList();
  }
}
