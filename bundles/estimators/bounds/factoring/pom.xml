<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-estimators-bounds</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-estimator-factoring</artifactId>
  <description>Exact values and cumulative bounds by factoring.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-estimator-hop-frontier</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
