<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-measures</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-measure-demand</artifactId>
  <description>The supply that reaches consumers, and the traffic that passes between nodes.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-kernel-io</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- ojAlgo is no bundle, so it is embedded. Its classes are loaded only when a routing needs them. -->
          <bnd>-conditionalpackage: org.ojalgo.*</bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
