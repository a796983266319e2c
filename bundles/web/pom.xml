<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-bundles</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-web</artifactId>
  <description>The web page, served or packed into a self-contained report.</description>
  <dependencies>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-host</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>jakarta.servlet</groupId>
      <artifactId>jakarta.servlet-api</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>d3</artifactId>
      <version>${d3.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Only for its map of the world, which later versions lack. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>echarts</artifactId>
      <version>${echarts.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>preact</artifactId>
      <version>${preact.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>${uplot.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
  <properties>
    <d3>@d3-${d3.version}.jar!/META-INF/resources/webjars/d3/${d3.version}</d3>
    <echarts>@echarts-${echarts.version}.jar!/META-INF/resources/webjars/echarts/${echarts.version}</echarts>
    <preact>@preact-${preact.version}.jar!/META-INF/resources/webjars/preact/${preact.version}</preact>
    <uplot>@uplot-${uplot.version}.jar!/META-INF/resources/webjars/uplot/${uplot.version}</uplot>
  </properties>
  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../docs/examples</directory>
        <targetPath>page/examples</targetPath>
        <includes>
          <include>backbone.json</include>
          <include>town.inp</include>
          <include>grid-*.csv</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <!-- Only these few files of the WebJars ship. -->
          <bnd><![CDATA[
            -includeresource.vendor: \
              page/vendor/d3/=${d3}/(dist/d3.min.js|LICENSE);flatten:=true, \
              page/vendor/world/=${echarts}/(map/json/world.json|LICENSE);flatten:=true, \
              page/vendor/preact/=${preact}/(dist/preact.module.js|LICENSE);flatten:=true, \
              page/vendor/uplot/=${uplot}/(dist/uPlot.esm.js|dist/uPlot.min.css|LICENSE);flatten:=true
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
