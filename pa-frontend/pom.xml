<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>foa</groupId>
    <artifactId>foa-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pa-frontend</artifactId>
  <description>Predicate automata and threaded C programs.</description>

  <dependencies>
    <dependency>
      <groupId>foa</groupId>
      <artifactId>foa-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.antlr</groupId>
        <artifactId>antlr4-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
