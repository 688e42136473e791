/** Planning on two-dimensional maps. */
module dev.edgewise.grid2d {
  requires transitive dev.edgewise.api;
  requires java.desktop;

  exports dev.edgewise.grid2d;

  opens dev.edgewise.grid2d;
  opens dev.edgewise.grid2d.internal;

  provides dev.edgewise.spi.DomainProvider with
      dev.edgewise.grid2d.internal.GridDomain.Provider;
  provides dev.edgewise.spi.ActionSetProvider with
      dev.edgewise.grid2d.internal.GridMoves.EightProvider,
      dev.edgewise.grid2d.internal.GridMoves.EightCutProvider,
      dev.edgewise.grid2d.internal.GridMoves.FourProvider;
  provides dev.edgewise.spi.CostProvider with
      dev.edgewise.grid2d.internal.GridCosts.EuclideanProvider,
      dev.edgewise.grid2d.internal.GridCosts.RandomProvider;
  provides dev.edgewise.spi.HeuristicProvider with
      dev.edgewise.grid2d.internal.GridHeuristics.EuclideanProvider,
      dev.edgewise.grid2d.internal.GridHeuristics.OctileProvider,
      dev.edgewise.grid2d.internal.GridHeuristics.ZeroProvider;
}
