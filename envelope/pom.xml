<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ultraweak</groupId>
    <artifactId>ultraweak</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>envelope</artifactId>
  <description>The full envelope ansatz and optical fibres.</description>

  <properties>
    <!-- Packages that only our own modules may read stay out of the Javadoc. -->
    <excludePackageNames>org.ultraweak.envelope.modes:org.ultraweak.envelope.route:org.ultraweak.envelope.section:org.ultraweak.envelope.symmetry</excludePackageNames>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>dpg-maxwell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>waveguide</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
