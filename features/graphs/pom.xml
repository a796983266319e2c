<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-features</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-feature-graphs</artifactId>
  <description>The generators and the rankings, which bring JGraphT with them.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-generators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-analysis-rankings</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
  <properties>
    <feature.commands>* !analyse !analyze !info !convert --ranking</feature.commands>
  </properties>
</project>
