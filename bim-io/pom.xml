<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nsbim</groupId>
    <artifactId>bim-parent</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>bim-io</artifactId>
  <description>Mesh readers, the case reader, result writers and the report</description>

  <dependencies>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nsbim</groupId>
      <artifactId>bim-mesh</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>net.objecthunter</groupId>
      <artifactId>exp4j</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <!-- The report embeds a few files of two WebJars. They go into this jar, so neither is needed at run time. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>report-libraries</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/org/nsbim/io/report/lib</outputDirectory>
              <markersDirectory>${project.build.directory}/unpacked</markersDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>three</artifactId>
                  <version>0.181.1</version>
                  <includes>**/three/*/LICENSE,**/three.core.min.js,**/three.module.min.js,**/OrbitControls.js</includes>
                  <fileMappers>
                    <mapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                      <pattern>^.*/webjars/([^/]+)/[^/]+/LICENSE$</pattern>
                      <replacement>LICENSE-$1</replacement>
                    </mapper>
                    <mapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>uplot</artifactId>
                  <version>1.6.30</version>
                  <includes>**/LICENSE,**/uPlot.iife.min.js,**/uPlot.min.css</includes>
                  <fileMappers>
                    <mapper implementation="org.codehaus.plexus.components.io.filemappers.RegExpFileMapper">
                      <pattern>^.*/webjars/([^/]+)/[^/]+/LICENSE$</pattern>
                      <replacement>LICENSE-$1</replacement>
                    </mapper>
                    <mapper implementation="org.codehaus.plexus.components.io.filemappers.FlattenFileMapper"/>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
