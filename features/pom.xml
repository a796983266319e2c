<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-features</artifactId>
  <packaging>pom</packaging>
  <description>
    Named sets of bundles: the one place that says what ships. A feature is a jar that holds only a manifest, which
    lists the feature's dependencies and the commands that need them.
  </description>
  <modules>
    <module>core</module>
    <module>formats</module>
    <module>sensors</module>
    <module>sampling</module>
    <module>insight</module>
    <module>design</module>
    <module>all</module>
  </modules>
  <properties>
    <!-- The commands that start the feature, separated by spaces; * is every command, but for any !name. -->
    <feature.commands>*</feature.commands>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifest>
              <addClasspath>true</addClasspath>
              <classpathPrefix>../bundles/</classpathPrefix>
            </manifest>
            <manifestEntries>
              <Netrel-Commands>${feature.commands}</Netrel-Commands>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
