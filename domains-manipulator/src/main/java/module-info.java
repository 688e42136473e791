/** Collision-free motions for robot arms. */
module dev.edgewise.manipulator {
  requires transitive dev.edgewise.api;
  requires dev.edgewise.formats;
  requires java.desktop;
  requires java.xml;

  exports dev.edgewise.manipulator;

  opens dev.edgewise.manipulator;
  opens dev.edgewise.manipulator.internal;
  opens dev.edgewise.manipulator.internal.view;

  provides dev.edgewise.spi.DomainProvider with
      dev.edgewise.manipulator.internal.ArmDomain.Provider;
  provides dev.edgewise.spi.ActionSetProvider with
      dev.edgewise.manipulator.internal.RoadmapMoves.Provider,
      dev.edgewise.manipulator.internal.LatticeMoves.Provider;
  provides dev.edgewise.spi.CostProvider with
      dev.edgewise.manipulator.internal.ArmCosts.LengthProvider,
      dev.edgewise.manipulator.internal.ArmCosts.ClearanceProvider;
  provides dev.edgewise.spi.HeuristicProvider with
      dev.edgewise.manipulator.internal.JointDistance.Provider;
}
