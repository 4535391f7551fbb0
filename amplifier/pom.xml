<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ultraweak</groupId>
    <artifactId>ultraweak</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>amplifier</artifactId>
  <description>Fibre amplifiers: dopant, pump, heat and mode instability.</description>

  <dependencies>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>envelope</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>waveguide</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
