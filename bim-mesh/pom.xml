<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nsbim</groupId>
    <artifactId>bim-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>bim-mesh</artifactId>
  <description>Shapes, repair, creases, curving and refinement</description>

  <dependencies>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
