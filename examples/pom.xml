<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ultraweak</groupId>
    <artifactId>ultraweak</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>examples</artifactId>
  <description>Short programs on the library, each run by a test.</description>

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
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ultraweak</groupId>
      <artifactId>waveguide</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <!-- -Dexample=LShape runs that program once it is built. -->
    <profile>
      <id>example</id>
      <activation>
        <property><name>example</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>org.ultraweak.examples.${example}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
