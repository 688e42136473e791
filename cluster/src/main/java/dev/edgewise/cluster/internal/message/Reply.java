package dev.edgewise.cluster.internal.message;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What came of a {@link Request}. */
public final class Reply implements Serializable {
  private static final long serialVersionUID = 1;

  /** Why it was not done, in words that follow "the worker". */
  public final @Nullable String refusal;

  private final String[] missing;

  private Reply(@Nullable String refusal, String... missing) {
    this.refusal = refusal;
    this.missing = missing;
  }

  public static Reply done() {
    return new Reply(null);
  }

  public static Reply refused(String why) {
    return new Reply(why);
  }

  public static Reply lacking(List<String> hashes) {
    return new Reply(null, hashes.toArray(String[]::new));
  }

  /** The hashes of the files that the worker needs. */
  public List<String> missing() {
    return List.of(missing);
  }
}
