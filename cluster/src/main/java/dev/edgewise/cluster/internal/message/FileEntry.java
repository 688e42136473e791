package dev.edgewise.cluster.internal.message;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file by its content, with the files that it names. */
public final class FileEntry implements Serializable {
  private static final long serialVersionUID = 1;

  /** As the client knows it. It shows in messages and may tell the format, but is never a path. */
  public final String name;

  /** SHA-256, in hexadecimal. */
  public final String hash;

  private final HashMap<String, FileEntry> siblings;

  public FileEntry(String name, String hash, Map<String, FileEntry> siblings) {
    this.name = name;
    this.hash = hash;
    this.siblings = new HashMap<>(siblings);
  }

  public Optional<FileEntry> sibling(String path) {
    return Optional.ofNullable(siblings.get(path));
  }

  /** Its own hash and those of all that it names. */
  public Stream<String> hashes() {
    return Stream.concat(Stream.of(hash), siblings.values().stream().flatMap(FileEntry::hashes));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FileEntry file
        && name.equals(file.name)
        && hash.equals(file.hash)
        && siblings.equals(file.siblings);
  }

  @Override
  public int hashCode() {
    return hash.hashCode();
  }
}
