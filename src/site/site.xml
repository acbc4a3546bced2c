<?xml version="1.0" encoding="UTF-8"?>
<site name="fixturegen" xmlns="http://maven.apache.org/SITE/2.0.0"
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://maven.apache.org/SITE/2.0.0 https://maven.apache.org/xsd/site-2.0.0.xsd">
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <body>
    <menu name="Wiki tables">
      <item name="Start" href="index.html"/>
      <item name="The table language" href="tables.html"/>
      <item name="SQL, refusals and waiting" href="more-tables.html"/>
      <item name="Typed rows" href="typed-rows.html"/>
      <item name="Running pages" href="running.html"/>
      <item name="Cleanup" href="cleanup.html"/>
      <item name="A database of its own" href="isolation.html"/>
      <item name="In a Spring Boot application" href="spring.html"/>
      <item name="Fitting into a build" href="projects.html"/>
      <item name="Will it work on my server?" href="doctor.html"/>
      <item name="Schemas" href="schemas.html"/>
      <item name="Generated rows" href="rows.html"/>
      <item name="SQL Server" href="sql-server.html"/>
      <item name="How pages are read" href="wiki-pages.html"/>
      <item name="Rebuilds, IDEs and modules" href="builds.html"/>
      <item name="Fixtures while you edit" href="editing.html"/>
      <item name="Requirement coverage" href="coverage.html"/>
    </menu>
    <menu name="More">
      <item name="Samples of production data" href="samples.html"/>
      <item name="Excel workbooks" href="workbooks.html"/>
      <item name="REST mocks and tests" href="rest.html"/>
      <item name="Browser workflows" href="browser.html"/>
    </menu>
    <menu name="Reference">
      <item name="Goals" href="goals/plugin-info.html"/>
      <item name="Benchmarks" href="benchmarks.html"/>
      <item name="Working on fixturegen" href="contributing.html"/>
    </menu>
  </body>
</site>
