<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>foa</groupId>
    <artifactId>foa-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>foa-api</artifactId>
  <description>The Java library.</description>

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
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <doclint>all,-missing</doclint>
          <excludePackageNames>foa.run</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
