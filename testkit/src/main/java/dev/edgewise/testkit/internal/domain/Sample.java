package dev.edgewise.testkit.internal.domain;

import dev.edgewise.engine.internal.graph.Blame;
import java.util.Optional;

/** An evaluated edge; {@code to} is empty if it is blocked. */
record Sample<S, A>(S from, A action, Optional<S> to, double base, double cost) {

  String name() {
    return Blame.edge(from, action);
  }

  String outcome() {
    return to.map(state -> Blame.text(state) + " at " + cost).orElse("blocked");
  }
}
