<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fixturegen</groupId>
    <artifactId>fixturegen</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>fixturegen-it</artifactId>
  <packaging>pom</packaging>
  <name>fixturegen-it</name>
  <description>Builds each project in this folder as a user would.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.fixturegen</groupId>
      <artifactId>fixturegen-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fixturegen</groupId>
      <artifactId>fixturegen-web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.fixturegen</groupId>
      <artifactId>fixturegen-spring</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <projectsDirectory>${project.basedir}</projectsDirectory>
          <cloneProjectsTo>${project.build.directory}/projects</cloneProjectsTo>
          <pomIncludes>
            <pomInclude>*/pom.xml</pomInclude>
          </pomIncludes>
          <pomExcludes>
            <pomExclude>benchmarks/pom.xml</pomExclude>
          </pomExcludes>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <goals>
            <goal>test</goal>
          </goals>
          <postBuildHookScript>verify</postBuildHookScript>
          <parallelThreads>2</parallelThreads>
          <properties>
            <!-- Or two builds that fetch one artifact would share its unfinished file. -->
            <aether.connector.resumeDownloads>false</aether.connector.resumeDownloads>
          </properties>
          <environmentVariables>
            <!-- These JVMs are short-lived, so the optimising compiler only costs time. -->
            <JAVA_TOOL_OPTIONS>-XX:TieredStopAtLevel=1</JAVA_TOOL_OPTIONS>
          </environmentVariables>
          <mavenOpts>-XX:+UseSerialGC</mavenOpts>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <!-- Scripts can use the JDBC drivers. -->
          <addTestClassPath>true</addTestClassPath>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <!-- This module is built last, so it has the last word. -->
            <id>skipped-tests</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <skip>${skipTests}</skip>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${project.parent.basedir}</workingDirectory>
              <commandlineArgs>config/SkippedTests.java</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Builds two of the projects again on another JDK. -->
      <id>other-jdk</id>
      <activation>
        <property>
          <name>env.FIXTUREGEN_TEST_OTHER_JDK</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <executions>
              <execution>
                <id>other-jdk</id>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <javaHome>${env.FIXTUREGEN_TEST_OTHER_JDK}</javaHome>
                  <invokerTest>modules,payments</invokerTest>
                  <cloneProjectsTo>${project.build.directory}/other-jdk</cloneProjectsTo>
                  <reportsDirectory>${project.build.directory}/other-jdk-reports</reportsDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
