package dev.edgewise.cli;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.PluginException;
import dev.edgewise.engine.Edgewise;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Parses a command line, runs the command, and turns whatever goes wrong into one line. */
final class Cli {
  /** The most that {@code --threads} allows. Workers start only as a search needs them. */
  private static final int THREAD_BUDGET = 1024;

  private static final String PLUGINS_VARIABLE = "EDGEWISE_PLUGINS";

  private final Console console;
  private final Interruption interruption;

  Cli(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  ExitCode run(String... arguments) {
    boolean verbose = Arrays.asList(arguments).contains("--verbose");
    if (verbose) {
      console.showIgnitesTroubles();
    }
    try (Edgewise edgewise = engine(arguments)) {
      return dispatch(new Session(edgewise, console, interruption), arguments);
    } catch (CommandLine.ParameterException e) {
      return report(ExitCode.BAD_INPUT, Flags.explain(e), e, verbose);
    } catch (InvalidInputException e) {
      return report(ExitCode.BAD_INPUT, e.getMessage(), e, verbose);
    } catch (PluginException e) {
      return report(ExitCode.FAILURE, e.getMessage(), e, verbose);
    } catch (RuntimeException | Error e) {
      return report(ExitCode.FAILURE, e + " (--verbose shows where)", e, verbose);
    }
  }

  /** Plug-ins bring flags of their own, so they must be found before the rest can be parsed. */
  private static Edgewise engine(String[] arguments) {
    Edgewise.Builder builder = Edgewise.builder().threads(THREAD_BUDGET);
    for (int index = 0; index < arguments.length; index++) {
      if (arguments[index].startsWith(Flags.PLUGINS + "=")) {
        builder.plugins(
            Flags.path(Flags.PLUGINS, arguments[index].substring(Flags.PLUGINS.length() + 1)));
      } else if (arguments[index].equals(Flags.PLUGINS) && index + 1 < arguments.length) {
        builder.plugins(Flags.path(Flags.PLUGINS, arguments[index + 1]));
      }
    }
    // An empty entry would mean the working directory, which is never searched unasked.
    Stream.of(Objects.toString(System.getenv(PLUGINS_VARIABLE), "").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isBlank())
        .forEach(entry -> builder.plugins(Flags.path(PLUGINS_VARIABLE, entry)));
    Optional.ofNullable(System.getProperty("edgewise.home"))
        .map(home -> Path.of(home, "plugins"))
        .filter(Files::isDirectory)
        .ifPresent(builder::plugins);
    return builder.build();
  }

  private ExitCode dispatch(Session session, String[] arguments) {
    CommandSpec root =
        Flags.command("edgewise", "Finds paths when checking one move is slow and time is short.")
            .version("Edgewise " + Main.class.getPackage().getImplementationVersion())
            .addOption(
                OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Show the version")
                    .build());
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "%nExit codes: 0 a path, 1 no path exists, 2 bad input, 3 stopped before any path,"
                + " 4 a plug-in or the program failed.");
    Map<String, Command> commands = new HashMap<>();
    for (Command command :
        List.of(
            new DemoCommand(session),
            new ListCommand(session),
            new PlanCommand(session),
            new BenchCommand(session),
            new VerifyCommand(session),
            new WorkerCommand(session))) {
      CommandSpec spec = command.spec();
      root.addSubcommand(spec.name(), spec);
      commands.put(spec.name(), command);
    }
    CommandLine parser =
        new CommandLine(root)
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setSubcommandsCaseInsensitive(true)
            .setSeparator("=");
    ParseResult parsed = parser.parseArgs(arguments);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.SUCCESS;
    }
    if (!parsed.hasSubcommand()) {
      parser.usage(console.err());
      return ExitCode.BAD_INPUT;
    }
    ParseResult chosen = parsed.subcommand();
    return requireNonNull(commands.get(chosen.commandSpec().name())).run(chosen);
  }

  private ExitCode report(
      ExitCode code, @Nullable String message, Throwable cause, boolean verbose) {
    console.error(String.valueOf(message));
    if (verbose) {
      cause.printStackTrace(console.err());
    }
    return code;
  }
}
