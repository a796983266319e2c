<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-plugin-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../plugin-parent/pom.xml</relativePath>
  </parent>
  <artifactId>netrel-estimators</artifactId>
  <packaging>pom</packaging>
  <description>Ways to compute a measure.</description>
  <modules>
    <module>auto</module>
    <module>conditioning</module>
    <module>enumeration</module>
    <module>frontier</module>
    <module>bounds</module>
    <module>sampling</module>
  </modules>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-kernel-graphs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-measure-connectivity</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
