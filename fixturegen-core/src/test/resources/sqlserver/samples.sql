SELECT CAST(SERVERPROPERTY('ServerName') AS nvarchar(128)), DB_NAME()
GO
SELECT snapshot_isolation_state, is_read_only FROM sys.databases WHERE name = DB_NAME()
GO
SET TRANSACTION ISOLATION LEVEL SNAPSHOT
GO
SELECT * FROM [Sales].[Sale] WHERE 1 = 0
GO
SELECT 1 FROM [Sales].[Sale] WHERE 1 = 0 AND (Price > 5)
GO
SELECT t0.[Seen], t1.[Name] FROM (SELECT [No], [Price], [Seen], [Shop], [Till] FROM [Sales].[Sale] WHERE (Price > 5)) t0 LEFT JOIN [Sales].[Shop] t1 ON t1.[Id] = t0.[Shop]
GO
SELECT t0.[Seen], t1.[Name] FROM (SELECT [No], [Price], [Seen], [Shop], [Till] FROM [Sales].[Sale] WHERE ([No] = ? AND [Price] = ?) OR ([No] = ? AND [Price] = ?)) t0 LEFT JOIN [Sales].[Shop] t1 ON t1.[Id] = t0.[Shop]
GO
SELECT t0.[Id] FROM (SELECT TOP (10) [Id], [Name], [Opened], [Version] FROM [Sales].[Shop] ORDER BY [Id]) t0
GO
SELECT t0.[Id] FROM (SELECT [Id], [Name], [Opened], [Version] FROM [Sales].[Shop] WHERE [Id] IN (?, ?)) t0
GO
SELECT [Name] FROM [Sales].[Shop]
GO
ALTER TABLE [Sales].[Sale] DROP CONSTRAINT IF EXISTS [FK_Shop]
GO
DROP TABLE IF EXISTS [Sales].[Sale]
GO
DROP TABLE IF EXISTS [Sales].[Shop]
GO
DROP SEQUENCE IF EXISTS [Sales].[Numbers]
GO
IF SCHEMA_ID(N'Sales') IS NULL EXEC sp_executesql N'CREATE SCHEMA [Sales]'
GO
CREATE SEQUENCE [Sales].[Numbers] START WITH 1 INCREMENT BY 1
GO
CREATE TABLE [Sales].[Sale] ([No] int NOT NULL, [Price] money NULL, [Seen] datetime2(3) NULL, [Shop] int NOT NULL, [Till] nvarchar(20) NULL)
GO
ALTER TABLE [Sales].[Sale] ADD DEFAULT (NEXT VALUE FOR Sales.Numbers) FOR [No]
GO
CREATE UNIQUE INDEX [UX_Seen] ON [Sales].[Sale] ([Seen]) WHERE Seen IS NOT NULL
GO
ALTER TABLE [Sales].[Sale] ADD CHECK (Price > 0)
GO
CREATE TABLE [Sales].[Shop] ([Id] int NOT NULL IDENTITY(1, 1), [Name] nvarchar(max) NOT NULL, [Opened] datetime NULL, [Version] rowversion NOT NULL, CONSTRAINT [PK_Shop] PRIMARY KEY ([Id]))
GO
CREATE TABLE [Sales].[Sum] ([Part] int NULL, [Twice] AS (Part * 2), [Shop] AS (Part + 1) PERSISTED, [Code] AS (ISNULL(Part, 0)) PERSISTED NOT NULL, CONSTRAINT [PK_Sum] PRIMARY KEY ([Code]))
GO
ALTER TABLE [Sales].[Sale] ADD CONSTRAINT [FK_Shop] FOREIGN KEY ([Shop]) REFERENCES [Sales].[Shop] ([Id]) ON DELETE CASCADE
GO
ALTER TABLE [Sales].[Sum] ADD CONSTRAINT [FK_Sum] FOREIGN KEY ([Shop]) REFERENCES [Sales].[Shop] ([Id])
GO
SELECT CAST(group_database_id AS nvarchar(36)) FROM sys.databases WHERE name = DB_NAME()
GO
SELECT CAST(mirroring_guid AS nvarchar(36)) FROM sys.database_mirroring WHERE database_id = (SELECT d.database_id FROM sys.databases AS d WHERE d.name = DB_NAME())
GO
SELECT CAST(SERVERPROPERTY('ServerName') AS nvarchar(128)) + '/' + CAST(database_id AS nvarchar(11)) FROM sys.databases WHERE name = DB_NAME()
GO
SELECT CAST(SERVERPROPERTY('ServerName') AS nvarchar(128)) + '/' + CAST(source_database_id AS nvarchar(11)) FROM sys.databases WHERE name = DB_NAME()
GO
SELECT * FROM [Sales].[Shop] WHERE 1 = 0
GO
SELECT * FROM [Sales].[Sum] WHERE 1 = 0
GO
SELECT TOP (1) 1 FROM [Sales].[Sale]
GO
CREATE TABLE fixturegen_sample (format_version INT PRIMARY KEY, state VARCHAR(20) NOT NULL, home_schema VARCHAR(128) NOT NULL, owns_tables INT NOT NULL)
GO
SELECT * FROM fixturegen_sample
GO
INSERT INTO fixturegen_sample VALUES (?, ?, ?, ?)
-- 1, incomplete, dbo, 0
GO
SELECT TOP (1) 1 FROM [Sales].[Shop]
GO
SELECT TOP (1) 1 FROM [Sales].[Sum]
GO
SELECT 'NOCHECK CONSTRAINT ' + QUOTENAME(k.name), 'WITH CHECK CHECK CONSTRAINT ' + QUOTENAME(k.name)
FROM sys.foreign_keys AS k WHERE k.parent_object_id = OBJECT_ID(?) AND k.is_disabled = 0
UNION ALL
SELECT 'DISABLE TRIGGER ' + QUOTENAME(t.name), 'ENABLE TRIGGER ' + QUOTENAME(t.name)
FROM sys.triggers AS t WHERE t.parent_id = OBJECT_ID(?) AND t.is_disabled = 0
-- [Sales].[Shop], [Sales].[Shop]
GO
SELECT QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name),
    QUOTENAME(SCHEMA_NAME(h.schema_id)) + '.' + QUOTENAME(h.name)
FROM sys.tables AS t JOIN sys.tables AS h ON h.object_id = t.history_table_id
WHERE t.temporal_type = 2 AND OBJECT_ID(?) IN (t.object_id, h.object_id)
-- [Sales].[Shop]
GO
SELECT 'NOCHECK CONSTRAINT ' + QUOTENAME(k.name), 'WITH CHECK CHECK CONSTRAINT ' + QUOTENAME(k.name)
FROM sys.foreign_keys AS k WHERE k.parent_object_id = OBJECT_ID(?) AND k.is_disabled = 0
UNION ALL
SELECT 'DISABLE TRIGGER ' + QUOTENAME(t.name), 'ENABLE TRIGGER ' + QUOTENAME(t.name)
FROM sys.triggers AS t WHERE t.parent_id = OBJECT_ID(?) AND t.is_disabled = 0
-- [Sales].[Sale], [Sales].[Sale]
GO
SELECT QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name),
    QUOTENAME(SCHEMA_NAME(h.schema_id)) + '.' + QUOTENAME(h.name)
FROM sys.tables AS t JOIN sys.tables AS h ON h.object_id = t.history_table_id
WHERE t.temporal_type = 2 AND OBJECT_ID(?) IN (t.object_id, h.object_id)
-- [Sales].[Sale]
GO
ALTER TABLE [Sales].[Shop] DISABLE TRIGGER [Log]
GO
ALTER TABLE [Sales].[Shop] SET (SYSTEM_VERSIONING = OFF)
GO
ALTER TABLE [Sales].[Sale] DISABLE TRIGGER [Log]
GO
DELETE FROM [Sales].[Sale]
GO
SET IDENTITY_INSERT [Sales].[Shop] ON;
INSERT INTO [Sales].[Shop] ([Id], [Name], [Opened]) VALUES (?, ?, CAST(CAST(? AS datetime2) AS datetime));
SET IDENTITY_INSERT [Sales].[Shop] OFF;
-- 1, a, NULL as NVARCHAR
GO
INSERT INTO [Sales].[Sale] ([No], [Price]) VALUES (?, ?), (?, ?);
-- 1, 10.0000, 10, 1.2500
GO
ALTER TABLE [Sales].[Shop] ENABLE TRIGGER [Log]
GO
ALTER TABLE [Sales].[Shop] SET (SYSTEM_VERSIONING = ON (HISTORY_TABLE = [Sales].[ShopHistory], DATA_CONSISTENCY_CHECK = OFF))
GO
ALTER TABLE [Sales].[Sale] ENABLE TRIGGER [Log]
GO
SELECT MAX([Id]) FROM [Sales].[Shop]
GO
SELECT MAX([No]) FROM [Sales].[Sale]
GO
UPDATE fixturegen_sample SET format_version = ?, state = ?, home_schema = ?, owns_tables = ?
-- 1, complete, dbo, 0
GO
SELECT COUNT(*) FROM [Sales].[Sale]
GO
SELECT * FROM (SELECT ROW_NUMBER() OVER (ORDER BY [No], [Price], [Seen], [Shop], [Till]) AS n, [No] AS c1, [Price] AS c2, [Seen] AS c3, [Shop] AS c4, [Till] AS c5 FROM [Sales].[Sale]) numbered WHERE n IN (2, 1)
GO
SELECT COUNT(*) FROM (SELECT TOP (10000000) 1 AS c FROM [Sales].[Sale]) counted
GO
SELECT COUNT(*) FROM (SELECT TOP (10000000) 1 AS c FROM [Sales].[Shop]) counted
GO
SELECT COUNT(*) FROM (SELECT TOP (10000000) 1 AS c FROM [Sales].[Sum]) counted
GO
SELECT COUNT(*) FROM (SELECT TOP (1) 1 AS c FROM [Sales].[Sum] WHERE [Shop] IS NULL) counted
GO
SELECT COALESCE(AVG(CASE WHEN c.[Till] = p.[Name] THEN 1.0 WHEN c.[Till] IS NOT NULL THEN 0.0 END), 0) FROM (SELECT TOP (1000) * FROM [Sales].[Sale]) c JOIN [Sales].[Shop] p ON c.[Shop] = p.[Id]
