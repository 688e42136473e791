<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.edgewise</groupId>
    <artifactId>edgewise-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>edgewise-domains-grid2d</artifactId>
  <name>Edgewise grid domain</name>
  <description>Planning on two-dimensional maps.</description>

  <dependencies>
    <dependency>
      <groupId>dev.edgewise</groupId>
      <artifactId>edgewise-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.edgewise</groupId>
      <artifactId>edgewise-formats</artifactId>
    </dependency>
  </dependencies>
</project>
