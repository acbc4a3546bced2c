SELECT DB_NAME()
GO
SELECT r.name FROM (VALUES ('BACKUP DATABASE', HAS_PERMS_BY_NAME(QUOTENAME(DB_NAME()), 'DATABASE', 'BACKUP DATABASE')),
  ('VIEW DEFINITION', HAS_PERMS_BY_NAME(QUOTENAME(DB_NAME()), 'DATABASE', 'VIEW DEFINITION')),
  ('CREATE ANY DATABASE', HAS_PERMS_BY_NAME(NULL, NULL, 'CREATE ANY DATABASE')),
  ('VIEW SERVER STATE', HAS_PERMS_BY_NAME(NULL, NULL, 'VIEW SERVER STATE'))) AS r (name, held)
WHERE r.held = 0
GO
SELECT OBJECT_NAME(d.referencing_id) FROM sys.sql_expression_dependencies AS d
WHERE d.referenced_database_name = DB_NAME() AND d.referenced_server_name IS NULL
UNION SELECT s.name FROM sys.synonyms AS s WHERE PARSENAME(s.base_object_name, 3) = DB_NAME()
GO
SELECT f.name, f.file_id FROM sys.database_files AS f
GO
USE master
GO
SELECT d.name FROM sys.databases AS d
WHERE d.name LIKE 'fixturegen[_]own[_]%' AND d.state = 0 AND d.owner_sid = SUSER_SID()
  AND NOT EXISTS (SELECT 1 FROM sys.dm_exec_sessions AS s WHERE s.database_id = d.database_id AND s.is_user_process = 1)
GO
SELECT p.name FROM fixturegen_own_00000000000000ff.sys.extended_properties AS p WHERE p.class = 0 AND p.name = 'fixturegen_own'
GO
DROP DATABASE IF EXISTS fixturegen_own_00000000000000ff
GO
SELECT CAST(SERVERPROPERTY('InstanceDefaultDataPath') AS nvarchar(260))
GO
BACKUP DATABASE [Bank] TO DISK = N'/data/fixturegen_own_0123456789abcdef.bak' WITH COPY_ONLY
GO
RESTORE DATABASE fixturegen_own_0123456789abcdef FROM DISK = N'/data/fixturegen_own_0123456789abcdef.bak' WITH MOVE N'Bank''s data' TO N'/data/fixturegen_own_0123456789abcdef_1'
GO
ALTER DATABASE fixturegen_own_0123456789abcdef SET READ_WRITE; ALTER DATABASE fixturegen_own_0123456789abcdef SET RECOVERY SIMPLE;
GO
EXEC master.sys.xp_delete_file 0, N'/data/fixturegen_own_0123456789abcdef.bak'
GO
IF EXISTS (SELECT 1 FROM sys.extended_properties WHERE class = 0 AND name = 'fixturegen_own') EXEC sys.sp_dropextendedproperty @name = N'fixturegen_own'
GO
EXEC sys.sp_addextendedproperty @name = N'fixturegen_own', @value = N'fixturegen_own_0123456789abcdef'
GO
SELECT TOP (1) t.name FROM sys.tables AS t WHERE t.is_ms_shipped = 0
GO
SET LOCK_TIMEOUT 20000
GO
CREATE SCHEMA fixturegen_reset
GO
SELECT DISTINCT t.name FROM sys.dm_tran_locks AS l JOIN sys.tables AS t ON t.object_id = l.resource_associated_entity_id
WHERE l.resource_type = 'OBJECT' AND l.resource_database_id = DB_ID() AND l.request_session_id <> @@SPID
  AND l.request_mode IN ('IX', 'SIX', 'X', 'Sch-M')
GO
SELECT QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name), CONCAT(t.object_id, ' ', u.updates, ' ', p.total, ' ', CASE WHEN t.is_memory_optimized = 1 THEN NEWID() END)
FROM sys.tables AS t
LEFT JOIN (SELECT object_id, SUM(user_updates) AS updates FROM sys.dm_db_index_usage_stats WHERE database_id = DB_ID() GROUP BY object_id) AS u ON u.object_id = t.object_id
LEFT JOIN (SELECT object_id, SUM([rows]) AS total FROM sys.partitions WHERE index_id < 2 GROUP BY object_id) AS p ON p.object_id = t.object_id
WHERE t.is_ms_shipped = 0 AND SCHEMA_NAME(t.schema_id) <> 'fixturegen_reset'
GO
SELECT QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name),
  STRING_AGG(CASE WHEN c.is_computed = 0 AND c.system_type_id <> 189 AND c.is_column_set = 0 AND c.graph_type IS NULL
    THEN CAST(QUOTENAME(c.name) AS nvarchar(max)) END, ', ') WITHIN GROUP (ORDER BY c.column_id),
  STRING_AGG(CAST(CONCAT(c.user_type_id, ' ', c.max_length, ' ', c.scale, ' ', c.is_nullable) AS nvarchar(max)), ', ') WITHIN GROUP (ORDER BY c.column_id)
FROM sys.tables AS t JOIN sys.columns AS c ON c.object_id = t.object_id
WHERE t.is_ms_shipped = 0 AND SCHEMA_NAME(t.schema_id) <> 'fixturegen_reset' GROUP BY t.schema_id, t.name
GO
SELECT COUNT(*) FROM [dbo].[Card]
GO
SELECT [Id], [Name] INTO fixturegen_reset.t0 FROM [dbo].[Card]
GO
SELECT QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name), COALESCE(CAST(i.last_value AS decimal(38, 0)) + CAST(i.increment_value AS decimal(38, 0)), CAST(i.seed_value AS decimal(38, 0))),
  CAST(i.increment_value AS decimal(38, 0)), 1
FROM sys.tables AS t JOIN sys.identity_columns AS i ON i.object_id = t.object_id WHERE t.is_ms_shipped = 0 AND SCHEMA_NAME(t.schema_id) <> 'fixturegen_reset'
UNION ALL
SELECT QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name), CAST(t.current_value AS decimal(38, 0)) + CASE WHEN t.last_used_value IS NULL THEN 0 ELSE CAST(t.increment AS decimal(38, 0)) END, 0, 0
FROM sys.sequences AS t
GO
DECLARE @id int = OBJECT_ID(?);
SELECT CONCAT('ALTER TABLE ', QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name), ' ', o.lifting), CONCAT('ALTER TABLE ', QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name), ' ', o.lowering)
FROM (
  SELECT parent_id, 1, 'DISABLE TRIGGER ' + QUOTENAME(name), 'ENABLE TRIGGER ' + QUOTENAME(name)
  FROM sys.triggers WHERE parent_id = @id AND is_disabled = 0
  UNION ALL
  SELECT parent_object_id, 1, 'NOCHECK CONSTRAINT ' + QUOTENAME(name), IIF(is_not_trusted = 1, '', 'WITH CHECK ') + 'CHECK CONSTRAINT ' + QUOTENAME(name)
  FROM sys.foreign_keys WHERE @id IN (parent_object_id, referenced_object_id) AND is_disabled = 0
  UNION ALL
  SELECT parent_object_id, 1, 'NOCHECK CONSTRAINT ' + QUOTENAME(name), 'CHECK CONSTRAINT ' + QUOTENAME(name)
  FROM sys.check_constraints WHERE parent_object_id = @id AND is_disabled = 0 AND is_not_trusted = 1
  UNION ALL
  SELECT object_id, 1, 'SET (SYSTEM_VERSIONING = OFF)', CONCAT('SET (SYSTEM_VERSIONING = ON (HISTORY_TABLE = ',
    QUOTENAME(OBJECT_SCHEMA_NAME(history_table_id)), '.', QUOTENAME(OBJECT_NAME(history_table_id)), ', DATA_CONSISTENCY_CHECK = OFF))')
  FROM sys.tables WHERE @id IN (object_id, history_table_id) AND temporal_type = 2
  UNION ALL
  SELECT object_id, 2, 'DROP PERIOD FOR SYSTEM_TIME', CONCAT('ADD PERIOD FOR SYSTEM_TIME (',
    QUOTENAME(COL_NAME(object_id, start_column_id)), ', ', QUOTENAME(COL_NAME(object_id, end_column_id)), ')')
  FROM sys.periods WHERE object_id = @id

) AS o (id, step, lifting, lowering) JOIN sys.tables AS t ON t.object_id = o.id ORDER BY o.step;
-- [dbo].[Card]
GO
ALTER TABLE [dbo].[Card] DISABLE TRIGGER [Noted]
GO
DELETE FROM [dbo].[Card]
GO
IF OBJECTPROPERTY(OBJECT_ID(N'[dbo].[Card]'), 'TableHasIdentity') = 1 SET IDENTITY_INSERT [dbo].[Card] ON
GO
INSERT INTO [dbo].[Card] ([Id], [Name]) SELECT [Id], [Name] FROM fixturegen_reset.t0
GO
IF OBJECTPROPERTY(OBJECT_ID(N'[dbo].[Card]'), 'TableHasIdentity') = 1 SET IDENTITY_INSERT [dbo].[Card] OFF
GO
ALTER TABLE [dbo].[Card] ENABLE TRIGGER [Noted]
GO
IF EXISTS (SELECT 1 FROM sys.identity_columns WHERE object_id = OBJECT_ID(N'[dbo].[Card]') AND last_value IS NULL) DBCC CHECKIDENT (N'[dbo].[Card]', RESEED, 3) WITH NO_INFOMSGS ELSE DBCC CHECKIDENT (N'[dbo].[Card]', RESEED, 2) WITH NO_INFOMSGS
GO
SELECT QUOTENAME(k.name) FROM sys.foreign_keys AS k WHERE k.parent_object_id = OBJECT_ID(?)
-- [dbo].[Scrap]
GO
ALTER TABLE [dbo].[Scrap] DROP CONSTRAINT [ToCard]
GO
DROP TABLE [dbo].[Scrap]
GO
ALTER SEQUENCE [dbo].[Numbers] RESTART WITH 3
GO
DROP TABLE fixturegen_reset.t0
GO
ALTER DATABASE fixturegen_own_0123456789abcdef SET SINGLE_USER WITH ROLLBACK IMMEDIATE; USE master; DROP DATABASE fixturegen_own_0123456789abcdef;
