package dev.edgewise.cli;

import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.Solution;

/** Runs a search under a report, which gets each solution once and in order, then the result. */
final class ReportedSearch<S, A> {
  private final Report<S, A> report;
  private double cheapestShown = Double.POSITIVE_INFINITY;

  private ReportedSearch(Report<S, A> report) {
    this.report = report;
  }

  static <S, A> Result<S, A> run(
      Session session, Problem<S, A> problem, SearchOptions options, Report<S, A> report) {
    problem.warnings().forEach(session.console()::warn);
    ReportedSearch<S, A> relay = new ReportedSearch<>(report);
    Result<S, A> result = session.plan(problem, options, relay::show);
    // At a deadline the result may overtake the listener.
    result.solutions().forEach(relay::show);
    report.result(result);
    if (result.failure().isEmpty()) {
      result.warnings().forEach(session.console()::warn);
    }
    return result;
  }

  private synchronized void show(Solution<S, A> solution) {
    if (solution.cost() < cheapestShown) {
      cheapestShown = solution.cost();
      report.solution(solution);
    }
  }
}
