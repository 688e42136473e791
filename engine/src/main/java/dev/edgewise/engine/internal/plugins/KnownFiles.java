package dev.edgewise.engine.internal.plugins;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.edgewise.spi.io.InputFile;

/**
 * Gives one object for one file, as long as something holds it. That object knows the files that
 * were found beside it, such as a map's image, also when a shared reader is not run again.
 */
final class KnownFiles {
  private final Cache<Integer, InputFile> byHash = CacheBuilder.newBuilder().weakValues().build();
  private final Runnable onHiddenChange;

  /** Runs {@code onHiddenChange} if a file is the same but one that it names is not. */
  KnownFiles(Runnable onHiddenChange) {
    this.onHiddenChange = onHiddenChange;
  }

  InputFile intern(InputFile fresh) {
    // A key that held the file would keep it for ever.
    Integer key = fresh.hashCode();
    InputFile known =
        byHash.asMap().merge(key, fresh, (old, other) -> old.equals(other) ? old : other);
    if (isCurrent(known, fresh)) {
      return known;
    }
    onHiddenChange.run();
    byHash.put(key, fresh);
    return fresh;
  }

  private static boolean isCurrent(InputFile known, InputFile fresh) {
    return known.siblingsFound().entrySet().stream()
        .allMatch(
            found ->
                fresh
                    .sibling(found.getKey())
                    .filter(now -> now.equals(found.getValue()) && isCurrent(found.getValue(), now))
                    .isPresent());
  }
}
