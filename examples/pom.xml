<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- The examples have no parent, so that they can be copied and get no help from Pivotry's build.
       This project holds their sources to that build's formatter, Error Prone and NullAway. -->
  <parent>
    <groupId>io.pivotry</groupId>
    <artifactId>pivotry</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>pivotry-example-checks</artifactId>

  <properties>
    <module.name>io.pivotry.examples</module.name>
    <!-- Each example runs its own tests, with its own dependencies. -->
    <skipTests>true</skipTests>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-composer</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-spark</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- .ci/example-export writes this jar, and .ci/example-checks names it. -->
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>sort</artifactId>
      <version>1</version>
      <scope>system</scope>
      <systemPath>${exported.jar}</systemPath>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_2.13</artifactId>
      <version>4.3.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/app/src/main/java</root>
                <root>${project.basedir}/export/src/main/java</root>
                <root>${project.basedir}/plugin/src/main/java</root>
                <root>${project.basedir}/spark/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/plugin/src/test/java</root>
                <root>${project.basedir}/spark/src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>*/src/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
