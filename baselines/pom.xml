<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.edgewise</groupId>
    <artifactId>edgewise-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>edgewise-baselines</artifactId>
  <name>Edgewise baselines</name>
  <description>The planners that A-ePA*SE is compared with.</description>

  <properties>
    <!-- Its planners are chosen by name, so it has no public classes. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.edgewise</groupId>
      <artifactId>edgewise-engine</artifactId>
    </dependency>
  </dependencies>
</project>
