<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-features</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-feature-report</artifactId>
  <description>Results with their pictures as one HTML file.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.http.servlet-api</artifactId>
    </dependency>
  </dependencies>
  <properties>
    <feature.commands>--report serve</feature.commands>
  </properties>
</project>
