<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-estimators</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-estimator-conditioning</artifactId>
  <description>Conditions on hazards, likeliest first, and has other estimators solve each case.</description>
</project>
