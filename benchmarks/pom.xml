<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sojourn</groupId>
    <artifactId>sojourn</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sojourn-benchmarks</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.engine</artifactId>
    </dependency>
  </dependencies>
</project>
