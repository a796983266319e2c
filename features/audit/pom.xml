<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-features</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-feature-audit</artifactId>
  <description>One command that asks the usual questions of a network.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-analysis-audit</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <properties>
    <feature.commands>* !analyse !analyze !info !convert !generate</feature.commands>
  </properties>
</project>
