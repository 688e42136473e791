/** Planning on two-dimensional maps. */
module dev.edgewise.grid2d {
  requires transitive dev.edgewise.api;
  requires dev.edgewise.formats;
  requires java.desktop;

  exports dev.edgewise.grid2d;
  exports dev.edgewise.lattice;

  opens dev.edgewise.grid2d;
  opens dev.edgewise.grid2d.internal;
  opens dev.edgewise.grid2d.internal.ros;
  opens dev.edgewise.lattice;
  opens dev.edgewise.lattice.internal;
  opens dev.edgewise.lattice.internal.heuristic;
  opens dev.edgewise.lattice.internal.map;
  opens dev.edgewise.lattice.internal.motion;
  opens dev.edgewise.lattice.internal.robot;

  provides dev.edgewise.spi.DomainProvider with
      dev.edgewise.grid2d.internal.GridDomain.Provider,
      dev.edgewise.lattice.internal.LatticeDomain.Provider;
  provides dev.edgewise.spi.ActionSetProvider with
      dev.edgewise.grid2d.internal.GridMoves.EightProvider,
      dev.edgewise.grid2d.internal.GridMoves.EightCutProvider,
      dev.edgewise.grid2d.internal.GridMoves.FourProvider,
      dev.edgewise.lattice.internal.LatticeMoves.Provider;
  provides dev.edgewise.spi.CostProvider with
      dev.edgewise.grid2d.internal.GridCosts.EuclideanProvider,
      dev.edgewise.grid2d.internal.GridCosts.RandomProvider,
      dev.edgewise.grid2d.internal.GridCosts.TerrainProvider,
      dev.edgewise.lattice.internal.LatticeCosts.BaseProvider,
      dev.edgewise.lattice.internal.LatticeCosts.ClearanceProvider,
      dev.edgewise.lattice.internal.LatticeCosts.OccupancyProvider;
  provides dev.edgewise.spi.HeuristicProvider with
      dev.edgewise.grid2d.internal.GridHeuristics.EuclideanProvider,
      dev.edgewise.grid2d.internal.GridHeuristics.OctileProvider,
      dev.edgewise.grid2d.internal.GridHeuristics.ZeroProvider,
      dev.edgewise.lattice.internal.heuristic.EuclideanHeuristic.Provider,
      dev.edgewise.lattice.internal.heuristic.ObstacleHeuristic.Provider;
}
