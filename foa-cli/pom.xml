<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>foa</groupId>
    <artifactId>foa-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>foa-cli</artifactId>
  <description>The command line.</description>

  <dependencies>
    <dependency>
      <groupId>foa</groupId>
      <artifactId>foa-core</artifactId>
    </dependency>
    <dependency>
      <groupId>foa</groupId>
      <artifactId>ta-frontend</artifactId>
    </dependency>
    <dependency>
      <groupId>foa</groupId>
      <artifactId>ra-frontend</artifactId>
    </dependency>
    <dependency>
      <groupId>foa</groupId>
      <artifactId>pa-frontend</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
