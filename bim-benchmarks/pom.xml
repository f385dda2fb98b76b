<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nsbim</groupId>
    <artifactId>bim-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>bim-benchmarks</artifactId>
  <description>JMH benchmarks. Build: mvn -Pbenchmarks -pl bim-benchmarks -am package -DskipTests.
    Run: java -cp "bim-benchmarks/target/classes:bim-benchmarks/target/lib/*" org.openjdk.jmh.Main NAME</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-mesh</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-assembly</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-solvers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
