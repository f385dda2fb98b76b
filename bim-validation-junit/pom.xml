<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nsbim</groupId>
    <artifactId>bim-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>bim-validation-junit</artifactId>
  <description>The acceptance suite as JUnit 5 tests</description>

  <dependencies>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-laplace</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-helmholtz</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-stokes</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-elastic</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-waves</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Surefire would put only the half of JUnit that this module names on the module path. -->
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <useModulePath>false</useModulePath>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
