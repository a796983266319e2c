<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-analyses</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-analysis-rankings</artifactId>
  <description>Topological rankings of nodes, and the rank command.</description>
  <dependencies>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
  </dependencies>
</project>
