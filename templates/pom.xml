<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sojourn</groupId>
    <artifactId>sojourn</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sojourn-templates</artifactId>
  <packaging>pom</packaging>
  <name>Sojourn Templates</name>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <zip destfile="target/cohort-analysis.knwf" basedir="." includes="cohort-analysis/"/>
                <zip destfile="target/compare-hospitals.knwf" basedir="." includes="compare-hospitals/"/>
                <zip destfile="target/ward-forecast.knwf" basedir="." includes="ward-forecast/"/>
                <zip destfile="target/validation.knwf" basedir="." includes="validation/"/>
                <zip destfile="target/bed-census.knwf" basedir="." includes="bed-census/"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
