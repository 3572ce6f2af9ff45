<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.pubsubrules</groupId>
    <artifactId>pubsub-rules-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>pubsub-rules-tck-parent</artifactId>
  <description>The test kit and the tools.</description>
  <packaging>pom</packaging>

  <modules>
    <module>files</module>
    <module>kit</module>
    <module>milo</module>
    <module>live</module>
    <module>cli</module>
    <module>bench</module>
  </modules>

  <properties>
    <!-- These are automatic modules, so Javadoc reads them from the class path. -->
    <maven.javadoc.legacyMode>true</maven.javadoc.legacyMode>
  </properties>
</project>
