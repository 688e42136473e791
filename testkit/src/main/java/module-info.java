/** The engine's assumptions and promises, as properties to run on your own plug-ins. */
module dev.edgewise.testkit {
  requires transitive dev.edgewise.engine;
  requires transitive net.jqwik.api;
  requires org.jgrapht.core;

  exports dev.edgewise.testkit;

  opens dev.edgewise.testkit;
  opens dev.edgewise.testkit.internal.planner;
}
