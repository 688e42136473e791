package dev.edgewise.cli;

import dev.edgewise.bench.internal.output.Json;
import dev.edgewise.bench.internal.output.Words;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.testkit.Verdict;
import dev.edgewise.testkit.Verifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code edgewise verify}. */
final class VerifyCommand implements Command {
  private final Session session;
  private final Console console;

  VerifyCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public CommandSpec spec() {
    return Flags.forEachDomain(
        Flags.command(
            "verify",
            "Test a domain against the engine's assumptions, on one problem or its samples"),
        session,
        spec ->
            spec.addOption(
                    Flags.valued("--seed", "N", "Repeat an earlier run (default: a new seed)"))
                .addOption(
                    Flags.valued("--edges", "N", "About how many edges to sample (default: 3000)"))
                .addOption(Flags.flag("--json", "One JSON object per check")));
  }

  @Override
  public ExitCode run(ParseResult arguments) {
    ParseResult given = Flags.requireDomain(arguments);
    String domain = given.commandSpec().name();
    Edgewise edgewise = session.edgewise();
    long seed = Flags.seed(given, ThreadLocalRandom.current().nextInt(1_000_000));
    boolean json = given.hasMatchedOption("--json");
    long failed = 0;
    for (Map<String, String> problem :
        edgewise
            .catalog()
            .problems(domain, Flags.values(given, edgewise.catalog().options(domain)))) {
      LoadedProblem<?, ?> loaded = edgewise.load(domain, problem);
      loaded.problem().warnings().forEach(session.console()::warn);
      Verifier<?, ?> verifier = Verifier.of(loaded).withSeed(seed);
      if (given.hasMatchedOption("--edges")) {
        verifier = verifier.withEdges(Flags.whole(given, "--edges", 0));
      }
      if (!json) {
        console.print("%s %s", domain, Flags.asTyped(problem));
      }
      List<Verdict> verdicts = verifier.run(edgewise);
      failed += verdicts.stream().filter(one -> one.kind() == Verdict.Kind.FAILED).count();
      verdicts.forEach(one -> console.out().println(json ? toJson(one, problem, seed) : one));
      if (!json) {
        console.print("");
      }
    }
    if (!json) {
      console.print(
          "%s. Repeat with --seed %d",
          failed == 0 ? "No findings" : Words.count(failed, "finding"), seed);
    }
    return failed == 0 ? ExitCode.SUCCESS : ExitCode.FINDING;
  }

  private static String toJson(Verdict verdict, Map<String, String> problem, long seed) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("check", Words.of(verdict.check()));
    fields.put("verdict", Words.of(verdict.kind()));
    fields.put("detail", verdict.detail().isEmpty() ? null : verdict.detail());
    fields.put("advice", verdict.advice().isEmpty() ? null : verdict.advice());
    fields.put("options", new TreeMap<>(problem));
    fields.put("seed", seed);
    return Json.write(fields);
  }
}
