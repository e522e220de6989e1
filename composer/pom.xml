<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.pivotry</groupId>
    <artifactId>pivotry</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>pivotry-composer</artifactId>
  <description>Configuration, the driver, the specializer and the Pivotry facade.</description>

  <properties>
    <module.name>io.pivotry.composer</module.name>
    <module.phase>package</module.phase>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-classifiers</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-rearrangers</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-samplers</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-sorters</artifactId>
    </dependency>
    <dependency>
      <groupId>com.typesafe</groupId>
      <artifactId>config</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-collections4</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
    </dependency>
    <dependency>
      <groupId>io.pivotry</groupId>
      <artifactId>pivotry-api</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- An exported jar holds our code, so it gets a copy of the licence. -->
      <resource>
        <directory>..</directory>
        <targetPath>io/pivotry/internal/export</targetPath>
        <includes>
          <include>LICENSE</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <!-- Specializes auto.conf, so that Pivotry.sort needs no Guice, config reader or specializer. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>io.pivotry.internal.config.AutoCompiler</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
