<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ultraweak</groupId>
    <artifactId>ultraweak</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>scattering</artifactId>
  <description>Gratings, parallel plates, open cylinders, bi-anisotropic media and imaging.</description>

  <dependencies>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>dpg-maxwell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>dpg-helmholtz</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
