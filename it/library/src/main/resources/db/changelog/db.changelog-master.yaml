databaseChangeLog:
  - include: {file: lending.xml, relativeToChangelogFile: true}
  - changeSet:
      id: first-book
      author: library
      changes:
        - insert:
            tableName: book
            columns:
              - column: {name: title, value: The Tide Tables}
              - column: {name: shelf, value: SCIENCE}
