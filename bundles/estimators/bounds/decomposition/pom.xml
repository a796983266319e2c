<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-estimators-bounds</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-estimator-decomposition</artifactId>
  <description>Exact values, certain bounds and samples by splitting on the elements that a value rests on.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-kernel-sampling</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
