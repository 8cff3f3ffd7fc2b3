<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sojourn</groupId>
    <artifactId>sojourn</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>knime-api</artifactId>
  <name>Sojourn KNIME Declarations</name>
  <description>
    Bare signatures of the KNIME members that the nodes and the workflow test driver use, since KNIME is not on Maven
    Central. They are compiled against, and never run or shipped. With -Dknime.home the build checks them against that
    installation.
  </description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- The signatures are KNIME's, and there is no behaviour for Error Prone to check. -->
              <compilerArgs combine.self="override"/>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
