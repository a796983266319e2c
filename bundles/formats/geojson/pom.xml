<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-formats</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-format-geojson</artifactId>
  <description>GeoJSON layers of lines and points.</description>
  <dependencies>
    <dependency>
      <groupId>org.locationtech.proj4j</groupId>
      <artifactId>proj4j</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.locationtech.proj4j</groupId>
      <artifactId>proj4j-epsg</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- Proj4J finds its definitions through its own class loader, so both are embedded. -->
          <bnd><![CDATA[
            -conditionalpackage: org.locationtech.proj4j.*
            -includeresource.systems: @proj4j-epsg-[0-9.]*.jar!/proj4/nad/(epsg|esri)
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
