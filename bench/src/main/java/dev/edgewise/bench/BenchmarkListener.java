package dev.edgewise.bench;

/** Hears how an experiment goes. Called on the thread that runs it, between the timed runs. */
public interface BenchmarkListener {

  /** So many of all the problems are done. */
  default void progress(int done, int total) {}

  /** A problem is invalid, a run failed or has a warning, or a cost contradicts what is known. */
  default void warning(String message) {}
}
