<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pivotry</groupId>
    <artifactId>pivotry</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>pivotry-api</artifactId>
  <description>The interfaces that parts implement and that callers sort with.</description>

  <properties>
    <module.name>io.pivotry.api</module.name>
    <module.phase>package</module.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <!-- Newer than Guice asks for: that one prints warnings about Unsafe on JDK 24 and later. -->
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <includes>
                <include>io/pivotry/api/kit/**</include>
              </includes>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>io.pivotry.api.kit</Automatic-Module-Name>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
