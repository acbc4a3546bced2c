<?xml version="1.0" encoding="UTF-8"?>
<databaseChangeLog xmlns="http://www.liquibase.org/xml/ns/dbchangelog" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.liquibase.org/xml/ns/dbchangelog http://www.liquibase.org/xml/ns/dbchangelog/dbchangelog-latest.xsd">
  <changeSet id="books" author="library">
    <createTable tableName="book">
      <column name="id" type="bigint" autoIncrement="true"><constraints primaryKey="true"/></column>
      <column name="title" type="varchar(80)"><constraints nullable="false"/></column>
      <column name="shelf" type="varchar(10)"><constraints nullable="false"/></column>
    </createTable>
    <sql>ALTER TABLE book ADD CHECK (shelf IN ('FICTION', 'SCIENCE'))</sql>
  </changeSet>
  <changeSet id="loans" author="library">
    <createTable tableName="loan">
      <column name="id" type="bigint" autoIncrement="true"><constraints primaryKey="true"/></column>
      <column name="book_id" type="bigint">
        <constraints nullable="false" unique="true" references="book(id)" foreignKeyName="loan_of_book"/>
      </column>
      <column name="reader" type="varchar(40)"><constraints nullable="false"/></column>
      <column name="due_on" type="date"><constraints nullable="false"/></column>
    </createTable>
  </changeSet>
</databaseChangeLog>
