package dev.edgewise.cli;

import dev.edgewise.engine.PluginInfo;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Runs the usual commands, so that the JVM can put their classes in a {@link ClassArchive}. */
final class TrainingRun {
  /** Loads what a search needs, and is soon over. */
  private static final List<String> SHORT_SEARCH = List.of("--max-evaluations=5000", "--time=2s");

  private TrainingRun() {}

  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Console console = new Console(nowhere, nowhere, false);
    console.captureLog();
    Interruption interruption = new Interruption();
    Cli cli = new Cli(console, interruption);
    cli.run("--help");
    try (Session session = new Session(List.of(), console, interruption)) {
      List<PluginInfo> domains =
          session.edgewise().catalog().plugins().stream()
              .filter(plugin -> !plugin.samples().isEmpty())
              .toList();
      for (PluginInfo domain : domains) {
        cli.run(plan(domain, "--json"));
      }
      domains.stream().limit(1).forEach(domain -> cli.run(plan(domain, "--verbose")));
    }
    System.exit(0);
  }

  private static String[] plan(PluginInfo domain, String flag) {
    List<String> words = new ArrayList<>(List.of("plan", domain.name(), flag));
    domain.samples().get(0).forEach((name, value) -> words.add("--" + name + "=" + value));
    words.addAll(SHORT_SEARCH);
    return words.toArray(String[]::new);
  }
}
