<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>foa</groupId>
    <artifactId>foa-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>foa-core</artifactId>
  <description>Formulas, automata, boolean operations, engines and proofs.</description>

  <dependencies>
    <dependency>
      <groupId>org.sosy-lab</groupId>
      <artifactId>java-smt</artifactId>
      <version>5.0.1</version>
      <exclusions>
        <exclusion>
          <groupId>io.github.uuverifiers</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.scala-lang</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.sosy-lab</groupId>
      <artifactId>javasmt-solver-z3</artifactId>
      <version>${z3.version}</version>
    </dependency>
    <dependency>
      <groupId>org.antlr</groupId>
      <artifactId>antlr4-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.xml.bind</groupId>
      <artifactId>jakarta.xml.bind-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.glassfish.jaxb</groupId>
      <artifactId>jaxb-runtime</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>z3-natives</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <silent>true</silent>
              <outputDirectory>${project.build.directory}/natives</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3-x64</classifier>
                  <type>so</type>
                  <destFileName>libz3-x64.so</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3java-x64</classifier>
                  <type>so</type>
                  <destFileName>libz3java-x64.so</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3-arm64</classifier>
                  <type>so</type>
                  <destFileName>libz3-arm64.so</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3java-arm64</classifier>
                  <type>so</type>
                  <destFileName>libz3java-arm64.so</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3-x64</classifier>
                  <type>dylib</type>
                  <destFileName>libz3-x64.dylib</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3java-x64</classifier>
                  <type>dylib</type>
                  <destFileName>libz3java-x64.dylib</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3-arm64</classifier>
                  <type>dylib</type>
                  <destFileName>libz3-arm64.dylib</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3java-arm64</classifier>
                  <type>dylib</type>
                  <destFileName>libz3java-arm64.dylib</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3-x64</classifier>
                  <type>dll</type>
                  <destFileName>libz3-x64.dll</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3java-x64</classifier>
                  <type>dll</type>
                  <destFileName>libz3java-x64.dll</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3-arm64</classifier>
                  <type>dll</type>
                  <destFileName>libz3-arm64.dll</destFileName>
                </artifactItem>
                <artifactItem>
                  <groupId>org.sosy-lab</groupId>
                  <artifactId>javasmt-solver-z3</artifactId>
                  <version>${z3.version}</version>
                  <classifier>libz3java-arm64</classifier>
                  <type>dll</type>
                  <destFileName>libz3java-arm64.dll</destFileName>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Each library is zipped once. Jars store a zip as it is, so no later build compresses 150 MB again. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="pack">
                  <attribute name="library"/>
                  <sequential>
                    <zip destfile="${project.build.outputDirectory}/foa/natives/z3-${z3.version}/@{library}.zip"
                        basedir="${project.build.directory}/natives" includes="@{library}" whenempty="fail"/>
                  </sequential>
                </macrodef>
                <pack library="libz3-x64.so"/>
                <pack library="libz3java-x64.so"/>
                <pack library="libz3-arm64.so"/>
                <pack library="libz3java-arm64.so"/>
                <pack library="libz3-x64.dylib"/>
                <pack library="libz3java-x64.dylib"/>
                <pack library="libz3-arm64.dylib"/>
                <pack library="libz3java-arm64.dylib"/>
                <pack library="libz3-x64.dll"/>
                <pack library="libz3java-x64.dll"/>
                <pack library="libz3-arm64.dll"/>
                <pack library="libz3java-arm64.dll"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>**/*.so</exclude>
            <exclude>**/*.dylib</exclude>
            <exclude>**/*.dll</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
