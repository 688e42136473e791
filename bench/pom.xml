<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.edgewise</groupId>
    <artifactId>edgewise-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>edgewise-bench</artifactId>
  <name>Edgewise benchmarks</name>
  <description>Experiments, their statistics, and the report.</description>

  <dependencies>
    <dependency>
      <groupId>dev.edgewise</groupId>
      <artifactId>edgewise-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.spullara.mustache.java</groupId>
      <artifactId>compiler</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- What only the tests need, which ./edgewise therefore neither builds nor downloads. -->
    <profile>
      <id>checked</id>
      <activation>
        <property>
          <name>!launcher</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.edgewise</groupId>
          <artifactId>edgewise-baselines</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.edgewise</groupId>
          <artifactId>edgewise-domains-grid2d</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.edgewise</groupId>
          <artifactId>edgewise-test-support</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
