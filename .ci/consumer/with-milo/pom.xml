<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.example</groupId>
    <artifactId>consumer</artifactId>
    <version>1</version>
  </parent>

  <artifactId>with-milo</artifactId>
  <description>The Milo module brings in no test library.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.pubsubrules</groupId>
      <artifactId>pubsub-rules-milo</artifactId>
      <version>${pubsubrules.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>enforce</goal>
            </goals>
            <configuration>
              <rules>
                <bannedDependencies>
                  <excludes>
                    <exclude>org.junit*:*:*:*:compile</exclude>
                    <exclude>org.junit*:*:*:*:runtime</exclude>
                    <exclude>junit:*:*:*:compile</exclude>
                    <exclude>junit:*:*:*:runtime</exclude>
                    <exclude>net.jqwik:*:*:*:compile</exclude>
                    <exclude>net.jqwik:*:*:*:runtime</exclude>
                    <exclude>org.assertj:*:*:*:compile</exclude>
                    <exclude>org.assertj:*:*:*:runtime</exclude>
                    <exclude>org.opentest4j:*:*:*:compile</exclude>
                    <exclude>org.opentest4j:*:*:*:runtime</exclude>
                    <exclude>com.tngtech*:*:*:*:compile</exclude>
                    <exclude>com.tngtech*:*:*:*:runtime</exclude>
                    <exclude>io.github.pubsubrules:pubsub-rules-tck</exclude>
                    <exclude>com.google.guava:guava-testlib</exclude>
                  </excludes>
                </bannedDependencies>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
