package dev.edgewise.api;

/**
 * An option, a file or an argument is wrong. The message is one line for the user: it names the
 * option, or the file and line, and says what would be right.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Says what is wrong. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Says what is wrong, and keeps how it was noticed. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
