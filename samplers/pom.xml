<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pivotry</groupId>
    <artifactId>pivotry</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>pivotry-samplers</artifactId>
  <description>The built-in samplers.</description>

  <properties>
    <module.name>io.pivotry.samplers</module.name>
    <module.phase>package</module.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
