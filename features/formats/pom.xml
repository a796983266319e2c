<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-features</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-feature-formats</artifactId>
  <description>The readers and writers of network files.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-format-gml</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-format-graphml</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-format-json</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-format-tables</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
