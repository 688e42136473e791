package dev.edgewise.cli;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.cluster.Cluster;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.spi.StateCodec;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code edgewise plan}. */
final class PlanCommand implements Command {
  private final Session session;

  PlanCommand(Session session) {
    this.session = session;
  }

  @Override
  public CommandSpec spec() {
    return Flags.forEachDomain(
        Flags.command("plan", "Solve one problem"),
        session,
        spec ->
            ClusterFlags.addToClient(spec)
                .addOption(Flags.flag("--json", "A JSON line per solution, then one of the result"))
                .addOption(Flags.valued("--picture", "FILE", "Draw the world and the search")));
  }

  @Override
  public ExitCode run(ParseResult arguments) {
    ParseResult given = Flags.requireDomain(arguments);
    String domain = given.commandSpec().name();
    Map<String, String> values = Flags.values(given, session.edgewise().catalog().options(domain));
    if (given.hasMatchedOption(ClusterFlags.CLUSTER)) {
      return planOnCluster(domain, values, given);
    }
    values.putIfAbsent("threads", Integer.toString(Runtime.getRuntime().availableProcessors()));
    LoadedProblem<?, ?> loaded = load(domain, values, given);
    return VerifyHint.after(session, loaded, values, () -> plan(loaded, Optional.empty(), given));
  }

  private LoadedProblem<?, ?> load(String domain, Map<String, String> values, ParseResult given) {
    try {
      return session.edgewise().load(domain, values);
    } catch (InvalidInputException fault) {
      try {
        Flags.value(given, "--picture").ifPresent(name -> Picture.saveFault(fault, name));
      } catch (InvalidInputException | PluginException noPicture) {
        session.console().warn(String.valueOf(noPicture.getMessage()));
      }
      throw fault;
    }
  }

  private ExitCode planOnCluster(String domain, Map<String, String> values, ParseResult given) {
    // Bad input should not have to wait for a connection.
    Map<String, String> alone = new HashMap<>(values);
    alone.putIfAbsent("threads", "1");
    LoadedProblem<?, ?> local = load(domain, alone, given);
    try (Cluster cluster = ClusterFlags.connect(session.edgewise(), given)) {
      return plan(cluster.load(domain, values), Optional.empty(), given);
    } catch (IOException e) {
      return plan(
          local, Optional.of(new PluginException(String.valueOf(e.getMessage()), e)), given);
    }
  }

  /**
   * With no worker to be had, the search stops at its first edge, and scripts still get a result.
   */
  private static <S, A> Problem<S, A> doomed(Problem<S, A> problem, PluginException outage) {
    return problem.withAsyncActions(
        () -> {
          throw outage;
        });
  }

  /** A script that reads only the result must learn of what a reader merely logged, too. */
  private <S, A> Problem<S, A> withLoggedWarnings(Problem<S, A> problem) {
    return problem.withWarnings(
        Stream.concat(problem.warnings().stream(), session.console().warnings().stream())
            .distinct()
            .toList());
  }

  private <S, A> ExitCode plan(
      LoadedProblem<S, A> loaded, Optional<PluginException> outage, ParseResult given) {
    Problem<S, A> warned = withLoggedWarnings(loaded.problem());
    Problem<S, A> problem = outage.map(cause -> doomed(warned, cause)).orElse(warned);
    Optional<Picture<S, A>> picture =
        Flags.value(given, "--picture").map(name -> new Picture<>(loaded, name));
    SearchOptions options = loaded.searchOptions();
    StateCodec<S> codec = loaded.domain().codec();
    Result<S, A> result =
        ReportedSearch.run(
            session,
            picture.map(one -> one.watching(problem)).orElse(problem),
            options,
            given.hasMatchedOption("--json")
                ? new JsonReport<>(session.console(), codec, options)
                : new TextReport<>(session.console(), codec, options));
    picture.ifPresent(one -> one.save(result));
    if (result.failure().isPresent()) {
      throw result.failure().get();
    }
    return ExitCode.of(result);
  }
}
