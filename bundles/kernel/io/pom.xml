<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-kernel</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-kernel-io</artifactId>
  <description>The fields of nodes and links, their routes, and what readers, writers and reports share.</description>
  <dependencies>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- fastexcel is no bundle, so it is embedded. So is JTS, which as a bundle every run would have to resolve. -->
          <bnd>-conditionalpackage: org.dhatim.fastexcel, com.github.rzymek.opczip, org.locationtech.jts.*</bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
