package dev.edgewise.cli;

/** The entry point. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    Console console = Console.ofProcess();
    console.captureLog();
    Interruption interruption = Interruption.onShutdown();
    ExitCode code = new Cli(console, interruption).run(arguments);
    if (code != ExitCode.BAD_INPUT && code != ExitCode.FAILURE && !interruption.wasRequested()) {
      ClassArchive.requested().ifPresent(archive -> archive.make(console, interruption));
    }
    interruption.finished(code);
    System.exit(code.number());
  }
}
