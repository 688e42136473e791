package dev.edgewise.cli;

import dev.edgewise.api.Result;
import dev.edgewise.api.Solution;

/** Shows one search as it goes. */
interface Report<S, A> {

  void solution(Solution<S, A> solution);

  void result(Result<S, A> result);
}
