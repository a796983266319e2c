<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-estimators-bounds</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-estimator-hop-frontier</artifactId>
  <description>Exact values and bounds under a hop limit, by a frontier over distances.</description>
</project>
