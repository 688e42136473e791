package com.example.host;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.edgewise.engine.Edgewise;
import dev.edgewise.engine.EdgewiseModule;
import dev.edgewise.grid2d.Cell;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** A dispatcher with its own injector, in which Edgewise is one module. */
public final class Application {
  private Application() {}

  /** Serves a few requests at once. */
  public static void main(String[] arguments) {
    Traffic busyUpperDoor = cell -> cell.distanceTo(new Cell(35, 14)) < 6 ? 9 : 0;
    Injector injector =
        Guice.createInjector(
            new EdgewiseModule(Edgewise.builder().threads(8)),
            binder -> binder.bind(Traffic.class).toInstance(busyUpperDoor));
    try {
      RouteService routes = injector.getInstance(RouteService.class);
      List<CompletableFuture<String>> answers =
          Stream.of(new Cell(82, 26), new Cell(40, 14), new Cell(66, 50), new Cell(28, 30))
              .map(
                  goal ->
                      routes
                          .route(new Cell(6, 30), goal, Duration.ofSeconds(10))
                          .thenApply(answer -> "to " + goal + ": " + answer))
              .toList();
      answers.forEach(answer -> System.out.println(answer.join()));
    } finally {
      injector.getInstance(Edgewise.class).close();
    }
  }
}
