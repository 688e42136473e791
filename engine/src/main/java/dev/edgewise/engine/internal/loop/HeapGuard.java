package dev.edgewise.engine.internal.loop;

import dev.edgewise.api.PluginException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stops one run of a search before the heap is gone. The search's estimate of its own size catches
 * the usual case. For large states, or a heap that others fill, it keeps a soft reserve once memory
 * is short. The JVM frees that before it throws OutOfMemoryError, but so it does to make room in a
 * host's soft cache. So the heap counts as full only if the reserve cannot be built again.
 */
final class HeapGuard {
  private static final double SHARE_OF_HEAP = 0.6;

  /** Beyond this, edge numbers could overflow an int. */
  private static final long MAX_BYTES = 12L << 30;

  /** A search with fewer states is not what fills the heap, and stopping it would free nothing. */
  private static final int SMALL_SEARCH = 1000;

  private static final int STATES_PER_LOOK = 64;
  private static final double SHORT_OF_MEMORY = 0.7;
  private static final int MAX_RESERVE_BYTES = 4 << 20;
  private static final int CHUNK_BYTES = 32 << 10;

  /** The first may only make the JVM empty the host's soft caches. */
  private static final int ATTEMPTS = 2;

  private final Runtime runtime = Runtime.getRuntime();
  private final long maxBytes = Math.min(MAX_BYTES, (long) (SHARE_OF_HEAP * heapBytes()));
  private @Nullable SoftReference<List<byte[]>> reserve;
  private long nextLook = SMALL_SEARCH;
  private boolean isFull;

  /** Whether a failure says that a search of this size has filled the heap, and is no bug. */
  static boolean isExhaustion(Throwable failure, long states) {
    Throwable cause = failure instanceof OutOfMemoryError ? failure : causeOf(failure);
    if (cause == null || cause.getClass() != OutOfMemoryError.class || states < SMALL_SEARCH) {
      return false;
    }
    String message = cause.getMessage();
    Runtime runtime = Runtime.getRuntime();
    return message != null
        && (message.contains("heap space") || message.contains("GC overhead"))
        && runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 2;
  }

  /** Whether {@link #isFull} has anything to do. It is asked at every step. */
  boolean isDue(long states) {
    return states >= nextLook || isFull || (reserve != null && reserve.refersTo(null));
  }

  /** Once true, it stays true. */
  boolean isFull(long states, long estimatedBytes) {
    nextLook = Math.max(SMALL_SEARCH, states + STATES_PER_LOOK);
    isFull |= estimatedBytes > maxBytes;
    if (!isFull && (reserve != null || isShortOfMemory())) {
      isFull = !holdsReserve(Math.min(MAX_RESERVE_BYTES, estimatedBytes));
    }
    return isFull;
  }

  private static @Nullable Throwable causeOf(Throwable failure) {
    return failure instanceof PluginException ? failure.getCause() : null;
  }

  private boolean isShortOfMemory() {
    return (double) (runtime.totalMemory() - runtime.freeMemory()) > SHORT_OF_MEMORY * heapBytes();
  }

  private double heapBytes() {
    return (double) runtime.maxMemory();
  }

  private boolean holdsReserve(long bytes) {
    try {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (reserve == null || reserve.get() == null) {
          reserve = new SoftReference<>(new ArrayList<>());
        }
        if (fill(reserve, bytes)) {
          return true;
        }
      }
      return false;
    } catch (OutOfMemoryError e) {
      return false;
    }
  }

  /** It never holds the chunks while it allocates, so that the JVM can free them instead. */
  private static boolean fill(SoftReference<List<byte[]>> reserve, long bytes) {
    while (true) {
      long held = bytesIn(reserve);
      if (held < 0 || held >= bytes) {
        return held >= bytes;
      }
      add(reserve, new byte[CHUNK_BYTES]);
    }
  }

  /** Negative if it was freed. */
  private static long bytesIn(SoftReference<List<byte[]>> reserve) {
    List<byte[]> chunks = reserve.get();
    return chunks == null ? -1 : (long) chunks.size() * CHUNK_BYTES;
  }

  private static void add(SoftReference<List<byte[]>> reserve, byte[] chunk) {
    List<byte[]> chunks = reserve.get();
    if (chunks != null) {
      chunks.add(chunk);
    }
  }
}
