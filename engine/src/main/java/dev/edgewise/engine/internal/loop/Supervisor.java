package dev.edgewise.engine.internal.loop;

/** What a {@link SearchLoop} needs of whoever starts and stops it. No method throws. */
public interface Supervisor {

  /** That of the latest run. */
  Budget budget();

  /** The loop has {@linkplain Budget#stop stopped} a run. */
  void stopped();

  /** From any thread: the search cannot go on. If it is paused, its next run stops at once. */
  void failed(Throwable cause);

  /** As {@link #failed}, but the search has merely outgrown the heap, and has been let go. */
  void ranOutOfMemory(Throwable cause);

  /** This run has stopped, and the search holds nothing but memory. */
  void released(Budget budget);
}
