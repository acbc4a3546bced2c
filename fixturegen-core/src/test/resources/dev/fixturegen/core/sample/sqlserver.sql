SELECT CAST(SERVERPROPERTY('ServerName') AS nvarchar(128)), DB_NAME()
GO
SELECT snapshot_isolation_state, is_read_only FROM sys.databases WHERE database_id = DB_ID()
GO
SELECT 'NOCHECK CONSTRAINT ' + QUOTENAME(k.name), 'WITH CHECK CHECK CONSTRAINT ' + QUOTENAME(k.name)
FROM sys.foreign_keys AS k WHERE k.parent_object_id = OBJECT_ID(?)
UNION ALL
SELECT 'DISABLE TRIGGER ' + QUOTENAME(t.name), 'ENABLE TRIGGER ' + QUOTENAME(t.name)
FROM sys.triggers AS t WHERE t.parent_id = OBJECT_ID(?) AND t.is_disabled = 0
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
CREATE TABLE [Sales].[Sale] ([No] int NOT NULL, [Price] money NULL, [Seen] datetime2(3) NULL, [Shop] int NOT NULL)
GO
ALTER TABLE [Sales].[Sale] ADD DEFAULT (NEXT VALUE FOR Sales.Numbers) FOR [No]
GO
CREATE UNIQUE INDEX [UX_Seen] ON [Sales].[Sale] ([Seen]) WHERE Seen IS NOT NULL
GO
ALTER TABLE [Sales].[Sale] ADD CHECK (Price > 0)
GO
CREATE TABLE [Sales].[Shop] ([Id] int NOT NULL IDENTITY(1, 1), [Name] nvarchar(max) NOT NULL, [Opened] datetime NULL, [Version] rowversion NOT NULL, CONSTRAINT [PK_Shop] PRIMARY KEY ([Id]))
GO
CREATE TABLE [Sales].[Sum] ([Part] int NULL, [Twice] AS (Part * 2))
GO
ALTER TABLE [Sales].[Sale] ADD CONSTRAINT [FK_Shop] FOREIGN KEY ([Shop]) REFERENCES [Sales].[Shop] ([Id]) ON DELETE CASCADE
GO
SELECT t0.[Seen], t1.[Name] FROM (SELECT [No], [Price], [Seen], [Shop] FROM [Sales].[Sale] WHERE (Price > 5)) t0 LEFT JOIN [Sales].[Shop] t1 ON t1.[Id] = t0.[Shop]
GO
SELECT t0.[Id] FROM (SELECT TOP (10) [Id], [Name], [Opened], [Version] FROM [Sales].[Shop] ORDER BY [Id]) t0
GO
SELECT t0.[Id] FROM (SELECT [Id], [Name], [Opened], [Version] FROM [Sales].[Shop] WHERE [Id] IN (?, ?)) t0
GO
SET IDENTITY_INSERT [Sales].[Shop] ON;
INSERT INTO [Sales].[Shop] ([Id], [Name], [Opened]) VALUES (?, ?, CAST(CAST(? AS datetime2) AS datetime)), (?, ?, CAST(CAST(? AS datetime2) AS datetime));
SET IDENTITY_INSERT [Sales].[Shop] OFF;
