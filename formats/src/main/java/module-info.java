/** Parsing that Edgewise's own readers share. May change in any release. */
// The modules named in qualified exports are built after this one.
@SuppressWarnings("module")
module dev.edgewise.formats {
  requires com.fasterxml.jackson.core;
  requires transitive dev.edgewise.api;
  requires org.snakeyaml.engine;

  exports dev.edgewise.formats.internal to
      dev.edgewise.grid2d,
      dev.edgewise.manipulator;
}
