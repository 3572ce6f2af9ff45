<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.pubsubrules</groupId>
    <artifactId>pubsub-rules-tck-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>pubsub-rules-live</artifactId>
  <description>The test kit on a live OPC UA server, as a library.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.pubsubrules</groupId>
      <artifactId>pubsub-rules-tck</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.pubsubrules</groupId>
      <artifactId>pubsub-rules-milo</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.github.pubsubrules.live</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
