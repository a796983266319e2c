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
    <module>graphs</module>
    <module>sensors</module>
    <module>sampling</module>
    <module>insight</module>
    <module>design</module>
    <module>report</module>
    <module>server</module>
    <module>cluster</module>
    <module>all</module>
  </modules>
  <properties>
    <!-- What starts the feature, separated by spaces: a command; * for every command but any !name; or a flag with its
    two dashes, whenever it is typed. -->
    <feature.commands>*</feature.commands>
    <!-- Framework properties that its bundles need, as key=value separated by spaces; @deploy@ is the deploy folder. -->
    <feature.properties/>
    <!-- The command that it brings, as "name: description", for help to list without starting the feature. -->
    <feature.offers/>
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
              <Netrel-Properties>${feature.properties}</Netrel-Properties>
              <Netrel-Offers>${feature.offers}</Netrel-Offers>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
