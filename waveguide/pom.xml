<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ultraweak</groupId>
    <artifactId>ultraweak</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>waveguide</artifactId>
  <description>Metal guides and ducts as devices, and the planner that meshes every guide.</description>

  <properties>
    <!-- Packages that only our own modules may read stay out of the Javadoc. -->
    <excludePackageNames>org.ultraweak.waveguide.plan</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>dpg-helmholtz</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>dpg-maxwell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- A test draws a picture for the manual. -->
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>dpg-io</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
