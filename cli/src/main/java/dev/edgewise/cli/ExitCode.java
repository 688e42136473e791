package dev.edgewise.cli;

import dev.edgewise.api.Result;
import dev.edgewise.api.StopReason;

/** What scripts learn from the process. */
enum ExitCode {
  SUCCESS(0),
  NO_PATH(1),
  FINDING(1),
  BAD_INPUT(2),
  STOPPED_EARLY(3),
  FAILURE(4);

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  static ExitCode of(Result<?, ?> result) {
    if (result.stoppedBy() == StopReason.ERROR) {
      return FAILURE;
    }
    return switch (result.status()) {
      case OPTIMAL, FEASIBLE -> SUCCESS;
      case NO_PATH -> NO_PATH;
      case UNKNOWN -> STOPPED_EARLY;
    };
  }

  int number() {
    return number;
  }
}
