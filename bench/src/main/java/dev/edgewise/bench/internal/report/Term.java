package dev.edgewise.bench.internal.report;

import dev.edgewise.bench.internal.ScoredRuns;
import java.util.Arrays;
import java.util.List;

/** The headings and signs of the tables, each with its legend. */
enum Term {
  PLANNER("planner", "The planner, and its threads if it has more than one."),
  SOLVED("solved", "The runs that found a path."),
  COST("cost", "The cost of the last path."),
  ANYTIME_SCORE(
      "anytime score",
      "How good the path is whenever you stop, from 0 to 1: the mean of optimum / cost (0 with no"
          + " path yet) at "
          + ScoredRuns.BUDGETS
          + " times, spaced on a log scale from the earliest first path to the earliest end among"
          + " the runs on a problem. It compares only within one experiment."),
  FIRST_RATIO("first ratio", "Optimum / cost of the first path; 1 if that is optimal."),
  T_INIT("t_init", "The time of the first path."),
  T_OPT("t_opt", "The time of the first path that turns out to be optimal."),
  T_TERM(
      "t_term",
      "The time at which the planner ended by itself: for an anytime planner, with its proof."),
  AGAINST_LIMIT(
      "t_term / limit",
      "The limit is max(optimal_edges, must_evaluate / threads) times the time of one evaluation."
          + " No planner without estimates can prove the optimum sooner."),
  EVALUATIONS("evaluations", "The edges that were evaluated."),
  BASELINE("over", "The planner that the speed-up is measured against."),
  S_INIT("s_init", "Its t_init, divided by that of the planner in the caption."),
  S_OPT("s_opt", "Its t_opt, divided by that of the planner in the caption."),
  S_TERM("s_term", "Its t_term, divided by that of the planner in the caption."),
  INTERVAL(
      "±",
      "The 95% confidence interval of the mean over problems (Student's t). Repeats are averaged"
          + " first."),
  PARTIAL_MEAN(
      "[over m of n]",
      "Only m of the n problems have this figure, and the mean is of those. Such a mean gets no"
          + " point in the plots against threads."),
  NO_VALUE(Mean.NO_VALUE, "No problem has this figure for this planner.");

  private final String label;
  private final String meaning;

  Term(String label, String meaning) {
    this.label = label;
    this.meaning = meaning;
  }

  /** The terms that occur in these tables, and no others. */
  static List<Term> in(List<Table> tables) {
    return Arrays.stream(values()).filter(term -> tables.stream().anyMatch(term::isIn)).toList();
  }

  String label() {
    return label;
  }

  String meaning() {
    return meaning;
  }

  private boolean isIn(Table table) {
    return table.columns().stream()
        .anyMatch(column -> column.term() == this || column.cells().stream().anyMatch(this::isIn));
  }

  private boolean isIn(String cell) {
    return switch (this) {
      case INTERVAL -> cell.contains(label);
      case PARTIAL_MEAN -> cell.contains("[over ");
      case NO_VALUE -> cell.equals(label);
      default -> false;
    };
  }
}
