<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.acme</groupId>
    <artifactId>modules</artifactId>
    <version>1</version>
  </parent>

  <artifactId>card-payments</artifactId>

  <dependencies>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>fixtures</artifactId>
      <version>1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.fixturegen</groupId>
        <artifactId>fixturegen-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>default</id>
            <configuration>
              <suites>
                <suite>CardSuite</suite>
              </suites>
            </configuration>
          </execution>
          <execution>
            <id>old wiki</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <wikiDirectory>old wiki</wikiDirectory>
              <suites>
                <suite>OldSuite</suite>
              </suites>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
