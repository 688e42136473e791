/** The planners that A-ePA*SE is compared with. */
module dev.edgewise.baselines {
  requires dev.edgewise.engine;
  requires org.eclipse.collections.api;
  requires org.eclipse.collections.impl;

  opens dev.edgewise.baselines.internal;

  provides dev.edgewise.spi.PlannerProvider with
      dev.edgewise.baselines.internal.SerialPlanners.AraStar,
      dev.edgewise.baselines.internal.SerialPlanners.WeightedAStar,
      dev.edgewise.baselines.internal.SerialPlanners.ParallelWeightedAStar,
      dev.edgewise.baselines.internal.IndependentPlanners.Epase,
      dev.edgewise.baselines.internal.IndependentPlanners.Pase,
      dev.edgewise.baselines.internal.IndependentPlanners.Gepase,
      dev.edgewise.baselines.internal.RestartingPlanner.Provider,
      dev.edgewise.baselines.internal.AnytimeWeightedAStar.Provider,
      dev.edgewise.baselines.internal.MplpPlanner.Provider;
}
