package dev.edgewise.cluster.internal.message;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.apache.ignite.Ignite;
import org.apache.ignite.lang.IgniteCallable;
import org.apache.ignite.resources.IgniteInstanceResource;
import org.jspecify.annotations.Nullable;

/** A job that calls one of a {@link Service}'s methods, other than for an evaluation. */
public abstract class Request implements IgniteCallable<Reply> {
  private static final long serialVersionUID = 1;

  @IgniteInstanceResource private transient @Nullable Ignite node;

  private Request() {}

  abstract Reply ask(Service service);

  @Override
  public final Reply call() {
    return ask(Service.at(node));
  }

  /** See {@link Service#check}. */
  public static final class Check extends Request {
    private static final long serialVersionUID = 1;
    private final ArrayList<PluginStamp> plugins;
    private final ArrayList<String> hashes;

    public Check(List<PluginStamp> plugins, Collection<String> hashes) {
      this.plugins = new ArrayList<>(plugins);
      this.hashes = new ArrayList<>(hashes);
    }

    @Override
    Reply ask(Service service) {
      return service.check(plugins, hashes);
    }
  }

  /** See {@link Service#store}. */
  public static final class Store extends Request {
    private static final long serialVersionUID = 1;
    private final String hash;
    private final byte[] content;

    public Store(String hash, byte[] content) {
      this.hash = hash;
      this.content = content;
    }

    @Override
    Reply ask(Service service) {
      return service.store(hash, content);
    }
  }

  /** See {@link Service#load}. */
  public static final class Load extends Request {
    private static final long serialVersionUID = 1;
    private final UUID problem;
    private final UUID client;
    private final Recipe recipe;

    public Load(UUID problem, UUID client, Recipe recipe) {
      this.problem = problem;
      this.client = client;
      this.recipe = recipe;
    }

    @Override
    Reply ask(Service service) {
      return service.load(problem, client, recipe);
    }
  }

  /** See {@link Service#free}. */
  public static final class Free extends Request {
    private static final long serialVersionUID = 1;
    private final UUID problem;

    public Free(UUID problem) {
      this.problem = problem;
    }

    @Override
    Reply ask(Service service) {
      return service.free(problem);
    }
  }
}
