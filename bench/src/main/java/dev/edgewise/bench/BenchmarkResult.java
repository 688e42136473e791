package dev.edgewise.bench;

import java.nio.file.Path;
import java.util.List;

/**
 * How an experiment ended; its figures are in its files. Only Edgewise implements this interface,
 * which may gain methods.
 */
public interface BenchmarkResult {

  /** The report's tables as plain text. */
  String summary();

  /** The page that shows it all. */
  Path report();

  /** A sentence for each run whose cost contradicts the optimum or its own bound. */
  List<String> contradictions();

  /** A sentence for each run that a plug-in's failure stopped. */
  List<String> failures();

  /** Whether it was stopped before its last run. */
  boolean wasInterrupted();
}
