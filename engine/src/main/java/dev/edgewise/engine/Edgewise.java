package dev.edgewise.engine;

import static java.util.Objects.requireNonNull;

import com.google.inject.Injector;
import dev.edgewise.api.InvalidInputException;
import dev.edgewise.api.Limits;
import dev.edgewise.api.PluginException;
import dev.edgewise.api.Problem;
import dev.edgewise.api.Result;
import dev.edgewise.api.Search;
import dev.edgewise.api.SearchOptions;
import dev.edgewise.api.SolutionListener;
import dev.edgewise.engine.internal.lifecycle.SearchRuntime;
import dev.edgewise.engine.internal.lifecycle.WarmUp;
import dev.edgewise.engine.internal.loop.Job;
import dev.edgewise.engine.internal.plugins.Assembler;
import dev.edgewise.engine.internal.plugins.Host;
import dev.edgewise.engine.internal.plugins.Registry;
import dev.edgewise.spi.PluginProvider;
import dev.edgewise.spi.ProblemSampler;
import dev.edgewise.spi.io.InputFile;
import dev.edgewise.spi.planner.Planner;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * The engine. It runs any number of searches at once, within one budget of threads. It is
 * thread-safe, and meant to live as long as the application: creating it takes most of a second,
 * and its threads are reused.
 *
 * <pre>{@code
 * try (Edgewise edgewise = Edgewise.create()) {
 *   Result<S, A> result = edgewise.plan(problem, Duration.ofMillis(100));
 * }
 * }</pre>
 *
 * <p>The methods that start a search throw {@link InvalidInputException} for an unknown planner or
 * a bad option, and {@link IllegalStateException} once the engine is closed. What goes wrong later
 * is part of the {@link Result}. A search started by an interrupted thread is cancelled at once.
 */
public final class Edgewise implements AutoCloseable {
  private final Registry registry;
  private final Assembler assembler;
  private final SearchRuntime runtime;

  private Edgewise(Builder builder, @Nullable Injector injector) {
    runtime = new SearchRuntime(builder.threads, builder.threadFactory, builder.executor);
    try (WarmUp warmUp = new WarmUp()) {
      registry =
          new Registry(
              new Host(
                  Map.copyOf(builder.services),
                  injector,
                  List.copyOf(builder.providers),
                  List.copyOf(builder.folders)));
      assembler = new Assembler(registry);
      // Guice starts slowly too.
      assembler.planner(SearchOptions.defaults());
      warmUp.await();
    } catch (RuntimeException | Error e) {
      runtime.close();
      throw e;
    }
  }

  /** An engine with one thread for each core. */
  public static Edgewise create() {
    return builder().build();
  }

  /** Sets up an engine. */
  public static Builder builder() {
    return new Builder();
  }

  /** Searches until the path is optimal or the time is up, and gives the best there is. */
  public <S, A> Result<S, A> plan(Problem<S, A> problem, Duration time) {
    return plan(problem, SearchOptions.defaults().withLimits(Limits.of(time)));
  }

  /**
   * Searches and waits for the result. Evaluations still under way then are interrupted: to keep
   * them and resume, use {@link #start(Problem, SearchOptions)}.
   */
  public <S, A> Result<S, A> plan(Problem<S, A> problem, SearchOptions options) {
    try (Search<S, A> search = start(problem, options)) {
      return search.await();
    }
  }

  /** Starts a search, and returns at once. */
  public <S, A> Search<S, A> start(Problem<S, A> problem, SearchOptions options) {
    return begin(problem, options, null);
  }

  /** Starts a search with the default options, and tells a listener of each better path. */
  public <S, A> Search<S, A> start(Problem<S, A> problem, SolutionListener<S, A> listener) {
    return start(problem, SearchOptions.defaults(), listener);
  }

  /** Starts a search, and tells a listener of each better path. */
  public <S, A> Search<S, A> start(
      Problem<S, A> problem, SearchOptions options, SolutionListener<S, A> listener) {
    return begin(problem, options, requireNonNull(listener));
  }

  /**
   * Builds a problem of a plug-in domain, reading its files on the calling thread.
   *
   * @param options values by the names of the command's flags, without the dashes
   * @throws InvalidInputException if a name, a value or a file is wrong
   * @throws PluginException if a plug-in fails
   */
  public LoadedProblem<?, ?> load(String domain, Map<String, String> options) {
    return assembler.load(domain, options);
  }

  /**
   * As {@link #load(String, Map)}, but nothing is looked for on disk: an option that names a file,
   * other than a built-in one, gets it from {@code files}.
   *
   * @param files by the names of their options, which {@code options} must give too
   */
  public LoadedProblem<?, ?> load(
      String domain, Map<String, String> options, Map<String, InputFile> files) {
    return assembler.load(domain, options, files);
  }

  /**
   * Gives what draws random problems of a plug-in domain.
   *
   * @param options those that describe the world, as for {@link #load}
   * @throws InvalidInputException if they are wrong, or the domain draws no problems
   * @throws PluginException if a plug-in fails
   */
  public ProblemSampler sampler(String domain, Map<String, String> options) {
    return assembler.sampler(domain, options);
  }

  /**
   * Gives the planner that the options name, to ask what it can do.
   *
   * @throws InvalidInputException if there is none, or its options are wrong
   * @throws PluginException if the plug-in fails
   */
  public Planner planner(SearchOptions options) {
    return assembler.planner(options);
  }

  /** The most evaluations at once, over all searches, as {@link Builder#threads} set it. */
  public int threads() {
    return runtime.workers();
  }

  /** The installed plug-ins. */
  public Catalog catalog() {
    return registry;
  }

  /**
   * Cancels all searches, closes their evaluators, and ends the threads. It waits a second at most
   * for users' code to return.
   */
  @Override
  public void close() {
    runtime.close();
    assembler.clear();
    registry.close();
  }

  private <S, A> Search<S, A> begin(
      Problem<S, A> problem, SearchOptions options, @Nullable SolutionListener<S, A> listener) {
    Planner planner = assembler.plannerFor(problem, options);
    int asked = planner.isParallel() ? options.threads().orElse(threads()) : 1;
    int allowed = problem.asyncActions().isPresent() ? Builder.MAX_THREADS : threads();
    List<String> warnings = new ArrayList<>(problem.warnings());
    if (asked > allowed) {
      warnings.add(
          "the search asks for "
              + asked
              + " threads, but this engine's budget is "
              + allowed
              + ", so it uses no more; Edgewise.builder().threads(n) sets the budget");
    }
    if (!problem.guides().isEmpty() && !planner.usesGuides()) {
      warnings.add(
          "the planner '" + options.planner() + "' ignores the problem's guides; 'amha' uses them");
    }
    Job<S, A> job = Job.of(problem, planner, Math.min(asked, allowed), options);
    return runtime.start(job, options.limits(), List.copyOf(warnings), listener);
  }

  /** The settings of an engine. Not thread-safe. */
  public static final class Builder {
    private static final int MAX_THREADS = 1 << 16;

    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable ThreadFactory threadFactory;
    private @Nullable Executor executor;
    private final List<Path> folders = new ArrayList<>();
    private final List<PluginProvider> providers = new ArrayList<>();
    private final Map<Class<?>, Object> services = new HashMap<>();

    private Builder() {}

    /**
     * Sets the most evaluations at once, over all searches; by default the cores. Evaluations that
     * wait need no core, so more can pay. Threads start only when needed.
     *
     * @throws InvalidInputException unless the count is from 1 to 65,536
     */
    public Builder threads(int threads) {
      if (threads < 1 || threads > MAX_THREADS) {
        throw new InvalidInputException(
            "threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
      }
      this.threads = threads;
      return this;
    }

    /** Has the host make the workers: daemons, in case an evaluation hangs, or virtual threads. */
    public Builder threadFactory(ThreadFactory factory) {
      this.threadFactory = requireNonNull(factory, "factory");
      this.executor = null;
      return this;
    }

    /**
     * Has the workers run on the host's executor, each until there is nothing to do. If it refuses
     * them, or runs none for half a second, Edgewise uses threads of its own. Edgewise never shuts
     * it down.
     */
    public Builder executor(Executor executor) {
      this.executor = requireNonNull(executor, "executor");
      this.threadFactory = null;
      return this;
    }

    /**
     * Loads the plug-ins in a folder: each jar, and each subfolder of jars, in a class loader of
     * its own. They run with all the rights of this process. A broken one is logged, listed in
     * {@link Catalog#faults()} and left out.
     */
    public Builder plugins(Path folder) {
      folders.add(requireNonNull(folder, "folder"));
      return this;
    }

    /** Adds a plug-in that no service file lists. */
    public Builder plugin(PluginProvider provider) {
      providers.add(requireNonNull(provider, "provider"));
      return this;
    }

    /**
     * Lets plug-ins inject a service of the host's. Those dropped in can see the package of {@code
     * type}.
     */
    public <T> Builder bind(Class<T> type, T service) {
      services.put(type, requireNonNull(service, "service"));
      return this;
    }

    /**
     * Creates the engine.
     *
     * @throws InvalidInputException if a plug-in folder does not exist
     */
    public Edgewise build() {
      return new Edgewise(this, null);
    }

    Edgewise buildInside(Injector host) {
      return new Edgewise(this, host);
    }
  }
}
