/** Experiments, their statistics, and the report. */
module dev.edgewise.bench {
  requires transitive dev.edgewise.engine;
  requires com.fasterxml.jackson.core;
  requires com.github.mustachejava;
  requires org.apache.commons.statistics.distribution;
  requires java.desktop;
  requires org.apache.commons.csv;
  requires org.jfree.jfreechart;

  exports dev.edgewise.bench;
}
