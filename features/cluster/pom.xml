<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-features</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-feature-cluster</artifactId>
  <description>The worker command and the --cluster option, with Hazelcast.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-cluster</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <properties>
    <feature.commands>worker --cluster</feature.commands>
    <feature.offers>worker: A cluster member, which takes the work that --cluster sends.</feature.offers>
  </properties>
</project>
