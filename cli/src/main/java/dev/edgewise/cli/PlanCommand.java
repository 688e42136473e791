package dev.edgewise.cli;

import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.spi.StateCodec;
import java.util.Map;
import java.util.Optional;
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
        session.edgewise().catalog(),
        spec ->
            spec.addOption(Flags.flag("--json", "A JSON line per solution, then one of the result"))
                .addOption(Flags.valued("--picture", "FILE", "Draw the world and the search")));
  }

  @Override
  public ExitCode run(ParseResult arguments) {
    ParseResult given = Flags.requireDomain(arguments);
    String domain = given.commandSpec().name();
    Map<String, String> values = Flags.values(given, session.edgewise().catalog().options(domain));
    values.putIfAbsent("threads", Integer.toString(Runtime.getRuntime().availableProcessors()));
    return plan(session.edgewise().load(domain, values), given);
  }

  private <S, A> ExitCode plan(LoadedProblem<S, A> loaded, ParseResult given) {
    Optional<Picture<S, A>> picture =
        Flags.value(given, "--picture").map(name -> new Picture<>(loaded, name));
    SearchOptions options = loaded.searchOptions();
    StateCodec<S> codec = loaded.domain().codec();
    Result<S, A> result =
        ReportedSearch.run(
            session,
            picture.map(one -> one.watching(loaded.problem())).orElse(loaded.problem()),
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
