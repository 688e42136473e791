package dev.edgewise.engine.internal.plugins;

import static java.util.Objects.requireNonNull;

import dev.edgewise.api.ActionSet;
import dev.edgewise.api.CostFunction;
import dev.edgewise.api.Guides;
import dev.edgewise.api.Heuristic;
import dev.edgewise.api.InputWarnings;
import dev.edgewise.api.PairwiseHeuristic;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.PostProcessor;
import dev.edgewise.api.Problem;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.StatePacker;
import dev.edgewise.engine.LoadedProblem;
import dev.edgewise.engine.PluginInfo;
import dev.edgewise.engine.PluginInfo.Kind;
import dev.edgewise.spi.Domain;
import dev.edgewise.spi.Illustrator;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.planner.Planner;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plug-ins that are chosen for one problem, and the part that each plays in it. */
final class Selection {
  private final Plugin domain;
  private final boolean domainBringsParts;
  private final List<Plugin> plugins;

  Selection(Registry registry, Plugin domain, CommonOptions common) {
    this.domain = domain;
    this.domainBringsParts =
        !domain.defaults().containsKey(Kind.ACTIONS.key())
            && ActionSet.class.isAssignableFrom(domain.implementation());
    if (common.actions().isEmpty() && !domainBringsParts) {
      throw new PluginException(
          domain
              + " has no action set: let "
              + domain.implementation().getName()
              + " implement ActionSet, or name one in its provider's defaults()");
    }
    Set<Plugin> chosen = new LinkedHashSet<>(List.of(domain));
    BiConsumer<Kind, String> choose =
        (kind, name) ->
            chosen.add(requireFit(registry.find(kind, domain.name(), name), roleOf(kind)));
    common.actions().ifPresent(name -> choose.accept(Kind.ACTIONS, name));
    common.cost().ifPresent(name -> choose.accept(Kind.COST, name));
    common.heuristic().ifPresent(name -> choose.accept(Kind.HEURISTIC, name));
    common.guideNames().forEach(name -> choose.accept(Kind.GUIDE, name));
    this.plugins = List.copyOf(chosen);
    if (domainBringsParts) {
      Stream.of(Kind.ACTIONS, Kind.COST, Kind.HEURISTIC)
          .map(Selection::roleOf)
          .filter(role -> role.isAssignableFrom(domain.implementation()))
          .forEach(role -> requireFit(domain, role));
    }
  }

  /** The domain first. */
  List<Plugin> plugins() {
    return plugins;
  }

  /** Makes the problem of what was built for each of {@link #plugins()}. */
  @SuppressWarnings("unchecked") // requireFit has compared the type arguments.
  <S, A> LoadedProblem<S, A> assemble(
      List<Object> built, SearchOptions options, Map<String, InputFile> files) {
    Domain<S, A> world = (Domain<S, A>) built.get(0);
    ActionSet<S, A> actions = (ActionSet<S, A>) requireNonNull(part(Kind.ACTIONS, built));
    Problem<S, A> problem =
        InContext.ifDroppedIn(Problem.of(world.start(), actions, world::isGoal));
    if (world instanceof StatePacker<?> packer) {
      problem = problem.withStatePacker((StatePacker<S>) packer);
    }
    if (world instanceof PostProcessor<?, ?, ?> processor) {
      problem = problem.withPostProcessor((PostProcessor<S, A, ?>) processor);
    }
    problem = problem.withWarnings(warningsOf(built));
    problem = world.smoother().map(problem::withSmoother).orElse(problem);
    if (part(Kind.COST, built) instanceof CostFunction<?, ?> cost) {
      problem = problem.withCost((CostFunction<S, A>) cost);
    }
    Object estimates = part(Kind.HEURISTIC, built);
    if (estimates instanceof Heuristic<?> heuristic) {
      problem = problem.withHeuristic((Heuristic<S>) heuristic);
    }
    if (estimates instanceof PairwiseHeuristic<?> pairwise) {
      problem = problem.withPairwiseHeuristic((PairwiseHeuristic<S>) pairwise);
    }
    if (estimates instanceof Guides<?> guides) {
      for (Heuristic<S> guide : ((Guides<S>) guides).guides()) {
        problem = problem.withGuide(guide);
      }
    }
    for (Object guide : ofKind(Kind.GUIDE, built)) {
      problem = problem.withGuide((Heuristic<S>) guide);
    }
    Optional<Illustrator<S, A>> illustrator =
        world instanceof Illustrator<?, ?> able
            ? Optional.of((Illustrator<S, A>) able)
            : Optional.empty();
    return new Loaded<>(problem, world, illustrator, options, List.copyOf(plugins), files);
  }

  private static List<String> warningsOf(List<Object> built) {
    return built.stream()
        .flatMap(
            part -> part instanceof InputWarnings input ? input.warnings().stream() : Stream.of())
        .distinct()
        .toList();
  }

  private @Nullable Object part(Kind kind, List<Object> built) {
    return ofKind(kind, built).stream().findFirst().orElse(domainBringsParts ? built.get(0) : null);
  }

  private List<Object> ofKind(Kind kind, List<Object> built) {
    return IntStream.range(0, plugins.size())
        .filter(index -> plugins.get(index).kind() == kind)
        .mapToObj(built::get)
        .toList();
  }

  private static Class<?> roleOf(Kind kind) {
    return switch (kind) {
      case DOMAIN -> Domain.class;
      case ACTIONS -> ActionSet.class;
      case COST -> CostFunction.class;
      case HEURISTIC, GUIDE -> Heuristic.class;
      case PLANNER -> Planner.class;
    };
  }

  /** Refuses a part whose state or action type is not the domain's, before a cast can fail. */
  private Plugin requireFit(Plugin part, Class<?> role) {
    for (int index = 0; index < role.getTypeParameters().length; index++) {
      Class<?> has = part.typeArgument(role, index);
      Class<?> needed = domain.typeArgument(Domain.class, index);
      if (!has.isAssignableFrom(needed)) {
        throw new PluginException(
            "%s works on %s, but %s uses %s"
                .formatted(
                    part.equals(domain) ? "the " + role.getSimpleName() + " of " + part : part,
                    has.getName(),
                    domain,
                    needed.getName()));
      }
    }
    return part;
  }

  private record Loaded<S, A>(
      Problem<S, A> problem,
      Domain<S, A> domain,
      Optional<Illustrator<S, A>> illustrator,
      SearchOptions searchOptions,
      List<PluginInfo> plugins,
      Map<String, InputFile> files)
      implements LoadedProblem<S, A> {}
}
