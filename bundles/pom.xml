<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-bundles</artifactId>
  <packaging>pom</packaging>
  <description>Builds each module below it as an OSGi bundle.</description>
  <modules>
    <module>api</module>
    <module>host</module>
    <module>kernel</module>
    <module>testkit</module>
    <module>plugin-parent</module>
    <module>reader</module>
    <module>engine</module>
    <module>measures</module>
    <module>estimators</module>
    <module>analyses</module>
    <module>optimisers</module>
    <module>formats</module>
    <module>generators</module>
    <module>deployer</module>
    <module>server</module>
    <module>web</module>
    <module>cluster</module>
  </modules>
  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- Among the classes, the last build's manifest would overrule a package's new version. -->
          <manifestPath>${project.build.directory}/MANIFEST.MF</manifestPath>
          <bnd><![CDATA[
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
            -noextraheaders: true
            -reproducible: true
          ]]></bnd>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${project.build.directory}/MANIFEST.MF</manifestFile>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
