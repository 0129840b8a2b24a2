<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sarraf</groupId>
    <artifactId>sarraf</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sarraf-examples</artifactId>
  <name>Sarraf examples</name>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- They are tested in the server's module, against a running gateway. -->
    <maven.test.skip>true</maven.test.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sarraf</groupId>
      <artifactId>sarraf-client</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
