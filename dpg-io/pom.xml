<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ultraweak</groupId>
    <artifactId>ultraweak</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>dpg-io</artifactId>
  <description>Gmsh in; VTU, Touchstone, CSV and plots out.</description>

  <properties>
    <!-- Packages that only our own modules may read stay out of the Javadoc. -->
    <excludePackageNames>org.ultraweak.io.formula:org.ultraweak.io.svg:org.ultraweak.io.text</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>dpg-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only case files need it, so a program that reads meshes does not get it. -->
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
