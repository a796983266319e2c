<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-plugin-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../plugin-parent/pom.xml</relativePath>
  </parent>
  <artifactId>netrel-formats</artifactId>
  <packaging>pom</packaging>
  <description>Readers and writers of network files.</description>
  <modules>
    <module>dot</module>
    <module>epanet</module>
    <module>geojson</module>
    <module>gexf</module>
    <module>gml</module>
    <module>graphml</module>
    <module>json</module>
    <module>kml</module>
    <module>matpower</module>
    <module>pajek</module>
    <module>pandapower</module>
    <module>psse</module>
    <module>sndlib</module>
    <module>tables</module>
    <module>xlsx</module>
    <module>tests</module>
  </modules>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-kernel-io</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
