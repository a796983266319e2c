<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-analyses</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-analysis-audit</artifactId>
  <description>The usual questions about a network, answered by the other analyses and put in plain words.</description>
</project>
