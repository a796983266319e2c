<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.netrel</groupId>
    <artifactId>netrel-features</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>netrel-feature-server</artifactId>
  <description>The analysis server, with Felix HTTP and the watcher of the deploy folder.</description>
  <dependencies>
    <dependency>
      <groupId>org.ops4j.pax.logging</groupId>
      <artifactId>pax-logging-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.configadmin</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-io</groupId>
      <artifactId>commons-io</artifactId>
    </dependency>
    <dependency>
      <groupId>commons-fileupload</groupId>
      <artifactId>commons-fileupload</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.http.servlet-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.http.jetty12</artifactId>
    </dependency>
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-server</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Bundles start in this order, and the deployer must be there for the first scan. -->
    <dependency>
      <groupId>org.netrel</groupId>
      <artifactId>netrel-deployer</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.fileinstall</artifactId>
    </dependency>
  </dependencies>
  <properties>
    <feature.commands>serve</feature.commands>
    <feature.offers>serve: The analysis server and its web page.</feature.offers>
    <!--
      Jetty listens only once the command has configured it. The engine explains bad jars, so FileInstall need not.
      FileInstall writes nothing to its tmpdir here, but without one it makes a folder that outlasts a killed server.
    -->
    <feature.properties>
      org.apache.felix.http.require.config=true
      org.ops4j.pax.logging.DefaultServiceLog.level=ERROR
      org.ops4j.pax.logging.service.frameworkEventsLogLevel=DISABLED
      felix.fileinstall.dir=@deploy@
      felix.fileinstall.tmpdir=@deploy@
      felix.fileinstall.filter=[^.].*[.]jar
      felix.fileinstall.subdir.mode=skip
      felix.fileinstall.poll=250
      felix.fileinstall.disableNio2=true
      felix.fileinstall.noInitialDelay=true
      felix.fileinstall.log.level=0
    </feature.properties>
  </properties>
</project>
