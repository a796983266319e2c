<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-features</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-feature-insight</artifactId>
  <description>What matters most, and how to improve a network that exists.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-analysis-polynomial</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-analysis-importance</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-analysis-sweep</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-optimiser-reinforce</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-optimiser-budget</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <properties>
    <feature.commands>* !analyse !analyze !info !convert !generate</feature.commands>
  </properties>
</project>
