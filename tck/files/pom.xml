<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.pubsubrules</groupId>
    <artifactId>pubsub-rules-tck-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>pubsub-rules-files</artifactId>
  <description>Reads and writes PubSub configuration files, without an OPC UA stack.</description>

  <properties>
    <!-- Unlike its neighbours, this is an explicit module. -->
    <maven.javadoc.legacyMode>false</maven.javadoc.legacyMode>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.pubsubrules</groupId>
      <artifactId>pubsub-rules-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
