package dev.edgewise.cli;

import dev.edgewise.api.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One of the words that may follow {@code edgewise}. */
interface Command {

  /** Its name, help and options. */
  CommandSpec spec();

  /** Does the work. Bad input is thrown as {@link InvalidInputException}. */
  ExitCode run(ParseResult arguments);
}
