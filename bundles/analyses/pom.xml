<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-plugin-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../plugin-parent/pom.xml</relativePath>
  </parent>
  <artifactId>netrel-analyses</artifactId>
  <packaging>pom</packaging>
  <description>The commands that report on a network.</description>
  <modules>
    <module>reliability</module>
    <module>info</module>
    <module>polynomial</module>
    <module>importance</module>
    <module>contingencies</module>
    <module>outages</module>
    <module>rankings</module>
    <module>sweep</module>
    <module>distribution</module>
    <module>audit</module>
  </modules>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-kernel-graphs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-kernel-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
