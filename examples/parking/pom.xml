<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>parking</artifactId>
  <version>1.0</version>
  <description>A plug-in domain with a simulator in the loop.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <edgewise.version>0.1.0</edgewise.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.edgewise</groupId>
      <artifactId>edgewise-api</artifactId>
      <version>${edgewise.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.edgewise</groupId>
      <artifactId>edgewise-testkit</artifactId>
      <version>${edgewise.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
      </plugin>
    </plugins>
  </build>
</project>
