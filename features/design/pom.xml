<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-features</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-feature-design</artifactId>
  <description>The optimisers that design afresh.</description>
  <properties>
    <feature.commands>* !analyse !analyze !info !convert !generate</feature.commands>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-optimiser-topology</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-optimiser-sinks</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-optimiser-relays</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-optimiser-spares</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
