<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-optimisers-design</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-optimiser-relays</artifactId>
  <description>Where to put relay nodes, and with how many units.</description>
</project>
