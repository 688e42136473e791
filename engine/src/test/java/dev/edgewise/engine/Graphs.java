package dev.edgewise.engine;

import dev.edgewise.api.Refinement;
import dev.edgewise.api.Refiner;
import java.util.List;
import java.util.function.Function;

/** A refiner written by hand, as the actions of each of its graphs. */
final class Graphs {
  private Graphs() {}

  static <S, A> Refiner<S, A> of(List<Function<S, List<A>>> graphs) {
    return () ->
        new Refinement<>() {
          private int count;

          @Override
          public boolean grow() {
            count++;
            return true;
          }

          @Override
          public List<A> actions(S state) {
            return graphs.get(count - 1).apply(state);
          }

          @Override
          public boolean hasFiner() {
            return count < graphs.size();
          }

          @Override
          public String describe() {
            return "graph " + count;
          }
        };
  }
}
