<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nsbim</groupId>
    <artifactId>bim-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>bim-cli</artifactId>
  <description>The command line</description>

  <dependencies>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-laplace</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-helmholtz</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-stokes</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-kernels-elastic</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
