package dev.edgewise.cluster.internal.worker;

import com.google.common.hash.Hashing;
import dev.edgewise.cluster.internal.message.FileEntry;
import dev.edgewise.cluster.internal.message.Recipe;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The files that clients sent. Each is named by the hash of its content, so no client chooses a
 * path. Thread-safe.
 */
public final class FileCache {
  /** Beyond this, files that nobody has asked for lately are deleted. */
  private static final long ROOM_BYTES = 1L << 30;

  private static final Duration LATELY = Duration.ofMinutes(10);

  private final Path folder;
  private final Map<String, Stored> stored = new HashMap<>();

  private record Stored(long bytes, long askedAt) {}

  public FileCache(Path folder) {
    this.folder = folder;
  }

  /** Whether it has the file, which it then keeps for a while. */
  synchronized boolean reserve(String hash) {
    return stored.computeIfPresent(hash, (same, file) -> new Stored(file.bytes, System.nanoTime()))
        != null;
  }

  /** Refuses content that does not have the hash. */
  public synchronized void store(String claimed, byte[] content) throws IOException {
    String hash = Hashing.sha256().hashBytes(content).toString();
    if (!hash.equals(claimed)) {
      throw new IOException("it changed on the way");
    }
    if (!reserve(hash)) {
      Files.write(Files.createDirectories(folder).resolve(hash), content);
      stored.put(hash, new Stored(content.length, System.nanoTime()));
    }
  }

  /** Keeps those that are in use, and the rest while there is room. */
  synchronized void sweep(Set<String> inUse) {
    long total = stored.values().stream().mapToLong(Stored::bytes).sum();
    for (Map.Entry<String, Stored> file : Map.copyOf(stored).entrySet()) {
      boolean isStale =
          System.nanoTime() - file.getValue().askedAt > LATELY.toNanos()
              && !inUse.contains(file.getKey());
      if (total > ROOM_BYTES && isStale && folder.resolve(file.getKey()).toFile().delete()) {
        total -= file.getValue().bytes;
        stored.remove(file.getKey());
      }
    }
  }

  /**
   * A client's file as a plug-in sees it: it finds the siblings that it found there, and no others.
   */
  public InputFile view(FileEntry entry, String clientsFolder) {
    return InputFile.of(entry.name, new Copy(this, entry, clientsFolder));
  }

  private synchronized InputStream open(String hash) throws IOException {
    if (!stored.containsKey(hash)) {
      throw new IOException("it was not sent");
    }
    return Files.newInputStream(folder.resolve(hash));
  }

  private record Copy(FileCache cache, FileEntry entry, String clientsFolder)
      implements InputFile.Source {
    @Override
    public InputStream open() throws IOException {
      return cache.open(entry.hash);
    }

    @Override
    public Optional<InputFile> sibling(String path) {
      String here = Recipe.ownWorkingFolder();
      return entry
          .sibling(path)
          .or(
              () ->
                  path.startsWith(here)
                      ? entry.sibling(clientsFolder + path.substring(here.length()))
                      : Optional.empty())
          .map(found -> cache.view(found, clientsFolder));
    }
  }
}
