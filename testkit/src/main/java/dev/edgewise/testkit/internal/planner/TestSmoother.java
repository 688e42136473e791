package dev.edgewise.testkit.internal.planner;

import dev.edgewise.api.Smoother;
import dev.edgewise.testkit.internal.planner.TestGraph.Arc;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Proposes a few random walks and then, in some variants, the cheapest path of all. */
record TestSmoother(Scenario scenario, Oracle oracle, Ledger ledger)
    implements Smoother<Integer, Arc> {
  private static final int WALKS = 3;

  /** Whether smoothing that runs to its end gives the cheapest path of all. */
  static boolean knowsTheBest(Scenario scenario) {
    return scenario.has(Ability.SMOOTHER) && scenario.variant() % 8 < 4;
  }

  @Override
  public Optional<List<Arc>> propose(List<Integer> path, int attempt) {
    Optional<List<Arc>> proposal = Optional.empty();
    if (attempt < WALKS) {
      proposal = Optional.of(walk(path.size() - attempt, attempt));
    } else if (attempt == WALKS && knowsTheBest(scenario)) {
      proposal = oracle.bestOfAll();
    }
    proposal.ifPresent(ledger::propose);
    return proposal;
  }

  /** It takes no step back, so that it has a chance to end at a goal. */
  private List<Arc> walk(int length, int attempt) {
    List<Arc> walk = new ArrayList<>();
    for (int step = 0; step < length; step++) {
      int at = walk.isEmpty() ? 0 : walk.get(step - 1).to();
      List<Arc> ways =
          oracle.whole().arcs().stream().filter(arc -> arc.from() == at && arc.to() > at).toList();
      if (ways.isEmpty()) {
        break;
      }
      walk.add(ways.get(scenario.choose(ways.size(), at, attempt)));
    }
    return walk;
  }
}
