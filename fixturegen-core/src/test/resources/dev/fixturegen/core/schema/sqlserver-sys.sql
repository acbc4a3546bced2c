-- The columns of the sys views that we read, named and typed as Microsoft's reference has them, with
-- the rows of a small database. A bit is a TINYINT here, a char a VARCHAR, and a sql_variant a BIGINT.
CREATE SCHEMA sys;

CREATE TABLE sys.schemas (schema_id INT, name VARCHAR(128));
INSERT INTO sys.schemas VALUES (1, 'dbo'), (3, 'INFORMATION_SCHEMA'), (4, 'sys'), (5, 'Sales'), (16384, 'db_owner');

CREATE TABLE sys.objects (
    object_id INT, schema_id INT, name VARCHAR(128), type VARCHAR(2), is_ms_shipped TINYINT, modify_date TIMESTAMP,
    parent_object_id INT DEFAULT 0);
INSERT INTO sys.objects (object_id, schema_id, name, type, is_ms_shipped) VALUES
    (10, 1, 'Customer', 'U', 0), (11, 5, 'Order Line', 'U', 0), (12, 1, 'Names', 'V', 0), (13, 1, 'spt_values', 'U', 1),
    (20, 1, 'positive', 'R', 0), (21, 1, 'one', 'D', 0), (30, 5, 'Settle', 'P', 0), (31, 1, 'Half', 'FN', 0),
    (32, 1, 'Tick', 'P', 0);

CREATE TABLE sys.types (user_type_id INT, name VARCHAR(128));
INSERT INTO sys.types VALUES (42, 'datetime2'), (48, 'tinyint'), (52, 'smallint'), (56, 'int'), (60, 'money'),
    (106, 'decimal'), (128, 'hierarchyid'), (167, 'varchar'), (189, 'timestamp'), (231, 'nvarchar'), (257, 'Code');

CREATE TABLE sys.columns (
    object_id INT, column_id INT, name VARCHAR(128), system_type_id SMALLINT, user_type_id INT, max_length SMALLINT,
    precision TINYINT, scale TINYINT, is_nullable TINYINT, is_identity TINYINT, is_computed TINYINT,
    generated_always_type TINYINT, default_object_id INT, rule_object_id INT);
INSERT INTO sys.columns VALUES
    (10, 1, 'Id',        56,  56,   4, 10, 0, 0, 1, 0, 0,  0,  0),
    (10, 2, 'Name',     231, 231,  80,  0, 0, 1, 0, 0, 0,  0,  0),
    (10, 4, 'Code',     167, 257,   8,  0, 0, 0, 0, 0, 0,  0,  0),
    (10, 5, 'Notes',    231, 231,  -1,  0, 0, 1, 0, 0, 0,  0,  0),
    (10, 6, 'Twice',     56,  56,   4, 10, 0, 1, 0, 1, 0,  0,  0),
    (10, 7, 'Version',  189, 189,   8,  0, 0, 0, 0, 0, 0,  0,  0),
    (10, 8, 'Node',     240, 128, 892,  0, 0, 1, 0, 0, 0,  0,  0),
    (10, 9, 'Since',     42,  42,   8, 27, 7, 0, 0, 0, 1,  0,  0),
    (11, 1, 'No',        56,  56,   4, 10, 0, 0, 0, 0, 0, 40,  0),
    (11, 2, 'Line',      48,  48,   1,  3, 0, 0, 0, 0, 0,  0,  0),
    (11, 3, 'Customer',  56,  56,   4, 10, 0, 1, 0, 0, 0,  0,  0),
    (11, 4, 'Amount',    52,  52,   2,  5, 0, 0, 0, 0, 0, 21, 20),
    (11, 5, 'Price',    106, 106,   5,  9, 2, 0, 0, 0, 0,  0,  0),
    (12, 1, 'Name',     231, 231,  80,  0, 0, 1, 0, 0, 0,  0,  0);

ALTER TABLE sys.columns ADD is_column_set TINYINT DEFAULT 0;

CREATE TABLE sys.computed_columns (object_id INT, column_id INT, definition VARCHAR, is_persisted INT);
INSERT INTO sys.computed_columns VALUES (10, 6, '([Id]*(2))', 0);

CREATE TABLE sys.default_constraints (object_id INT, definition VARCHAR);
INSERT INTO sys.default_constraints VALUES (40, '(NEXT VALUE FOR [Sales].[Tickets])');

CREATE TABLE sys.check_constraints (
    object_id INT, parent_object_id INT, name VARCHAR(128), definition VARCHAR, is_disabled TINYINT);
INSERT INTO sys.check_constraints VALUES (41, 11, 'CK_Price', '([Price]>=(0))', 0), (42, 11, 'CK_Off', '([Line]<(9))', 1);

CREATE TABLE sys.sql_modules (object_id INT, definition VARCHAR);
INSERT INTO sys.sql_modules VALUES
    (12, '/* All names. */ CREATE VIEW Names WITH SCHEMABINDING AS SELECT Name FROM Customer;'),
    (20, 'CREATE RULE positive AS @value > 0'),
    (21, 'CREATE DEFAULT one AS 1'),
    (30, 'CREATE PROC Sales.Settle @id int, @total money = 0 OUTPUT AS SELECT 1'),
    (31, 'CREATE FUNCTION Half(@n int) RETURNS decimal(8, 2) AS BEGIN RETURN @n / 2 END'),
    (32, NULL);

CREATE TABLE sys.indexes (
    object_id INT, index_id INT, name VARCHAR(128), is_unique TINYINT, is_primary_key TINYINT, is_disabled TINYINT,
    is_hypothetical TINYINT, filter_definition VARCHAR);
INSERT INTO sys.indexes VALUES
    (10, 1, 'PK__Customer__3214EC07', 1, 1, 0, 0, NULL), (10, 2, 'UX_Name', 1, 0, 0, 0, '([Name] IS NOT NULL)'),
    (10, 3, 'IX_Code', 0, 0, 0, 0, NULL), (11, 0, NULL, 0, 0, 0, 0, NULL), (11, 2, 'PK_Line', 1, 1, 0, 0, NULL);

CREATE TABLE sys.index_columns (object_id INT, index_id INT, column_id INT, key_ordinal TINYINT);
INSERT INTO sys.index_columns VALUES (10, 1, 1, 1), (10, 2, 2, 1), (10, 2, 4, 0), (10, 3, 4, 1), (11, 2, 1, 2), (11, 2, 2, 1);

CREATE TABLE sys.foreign_keys (
    object_id INT, name VARCHAR(128), delete_referential_action_desc VARCHAR(60), update_referential_action_desc VARCHAR(60),
    is_disabled BIT);
INSERT INTO sys.foreign_keys VALUES (50, 'FK_Customer', 'SET_NULL', 'NO_ACTION', 0);

CREATE TABLE sys.foreign_key_columns (
    constraint_object_id INT, constraint_column_id INT, parent_object_id INT, parent_column_id INT,
    referenced_object_id INT, referenced_column_id INT);
INSERT INTO sys.foreign_key_columns VALUES (50, 1, 11, 3, 10, 1);

CREATE TABLE sys.sequences (object_id INT, schema_id INT, name VARCHAR(128), start_value BIGINT, increment BIGINT);
INSERT INTO sys.sequences VALUES (60, 5, 'Tickets', 100, 2);

CREATE TABLE sys.parameters (
    object_id INT, parameter_id INT, name VARCHAR(128), system_type_id SMALLINT, user_type_id INT, max_length SMALLINT,
    precision TINYINT, scale TINYINT, is_output TINYINT);
INSERT INTO sys.parameters VALUES
    (30, 1, '@id', 56, 56, 4, 10, 0, 0), (30, 2, '@total', 60, 60, 8, 19, 4, 1),
    (31, 0, '', 106, 106, 5, 8, 2, 1), (31, 1, '@n', 56, 56, 4, 10, 0, 0);
