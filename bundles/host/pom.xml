<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-host</artifactId>
  <description>What the engine, the command line, the server and the cluster ask of each other. It is not API.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-api</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
