SELECT * FROM [dbo].[Card] WHERE 1 = 0
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 1
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Card]
GO
DECLARE @inserted TABLE (k1 bigint);
INSERT INTO [dbo].[Card] OUTPUT INSERTED.[Id] INTO @inserted DEFAULT VALUES;
DECLARE @k1 bigint = (SELECT k1 FROM @inserted);
SELECT TOP (1) [Id], [Made], [Photo], [Version] FROM [dbo].[Card] WHERE [Id] = @k1;
GO
DECLARE @inserted TABLE (k1 bigint);
SET IDENTITY_INSERT [dbo].[Card] ON;
INSERT INTO [dbo].[Card] ([Id], [Made], [Photo]) OUTPUT INSERTED.[Id] INTO @inserted VALUES (?, CAST(CAST(? AS datetime2) AS datetime), ?);
SET IDENTITY_INSERT [dbo].[Card] OFF;
DECLARE @k1 bigint = (SELECT k1 FROM @inserted);
SELECT TOP (1) [Id], [Made], [Photo], [Version] FROM [dbo].[Card] WHERE [Id] = @k1;
-- 7, 2058-03-12T10:00:00, NULL as VARBINARY
GO
SELECT * FROM [dbo].[Note] WHERE 1 = 0
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 1
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Note]
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 0
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Note]
GO
SELECT c.name FROM sys.columns AS c WHERE c.object_id = OBJECT_ID(?)
  AND c.collation_name <> CAST(DATABASEPROPERTYEX(DB_NAME(), 'Collation') AS nvarchar(128))
-- [dbo].[Note]
GO
DECLARE @inserted TABLE (k1 bigint, k2 varchar(9), k3 datetimeoffset, k4 hierarchyid);
INSERT INTO [dbo].[Note] ([Card], [Seen]) OUTPUT INSERTED.[Card], INSERTED.[Tag], INSERTED.[Seen], INSERTED.[Node] INTO @inserted VALUES (?, CAST(? AS datetimeoffset));
DECLARE @k1 bigint = (SELECT k1 FROM @inserted);
DECLARE @k2 varchar(9) = (SELECT k2 FROM @inserted);
DECLARE @k3 datetimeoffset = (SELECT k3 FROM @inserted);
DECLARE @k4 hierarchyid = (SELECT k4 FROM @inserted);
SELECT TOP (1) [Card], [Tag], [Seen], [Body], CAST([Node] AS nvarchar(max)) FROM [dbo].[Note] WHERE [Card] = @k1 AND ([Tag] = @k2 OR [Tag] IS NULL AND @k2 IS NULL) AND ([Seen] = @k3 OR [Seen] IS NULL AND @k3 IS NULL) AND ([Node] = @k4 OR [Node] IS NULL AND @k4 IS NULL);
-- 7, 2058-03-12T10:00:00+02:00
GO
SELECT * FROM [dbo].[Slip] WHERE 1 = 0
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 1
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Slip]
GO
SELECT COLUMN_DEFAULT FROM INFORMATION_SCHEMA.COLUMNS WHERE TABLE_SCHEMA = ? AND TABLE_NAME = ? AND COLUMN_NAME = ?
-- dbo, Slip, No
GO
SELECT CAST(s.current_value AS decimal(38, 0)), CAST(s.increment AS decimal(38, 0)),
  CAST(s.minimum_value AS decimal(38, 0)), CAST(s.maximum_value AS decimal(38, 0))
FROM sys.sequences AS s WHERE s.object_id = OBJECT_ID(?)
-- [dbo].[Numbers]
GO
DECLARE @first sql_variant;
EXEC sys.sp_sequence_get_range @sequence_name = ?, @range_size = ?, @range_first_value = @first OUTPUT;
-- [dbo].[Numbers], 7
GO
DECLARE @inserted TABLE (k1 bigint);
INSERT INTO [dbo].[Slip] ([No]) OUTPUT INSERTED.[No] INTO @inserted VALUES (?);
DECLARE @k1 bigint = (SELECT k1 FROM @inserted);
SELECT TOP (1) [No] FROM [dbo].[Slip] WHERE [No] = @k1;
-- 7
GO
SELECT * FROM [dbo].[Hen] WHERE 1 = 0
GO
SELECT MAX([Id]) FROM [dbo].[Hen]
GO
SELECT * FROM [dbo].[Egg] WHERE 1 = 0
GO
SELECT MAX([Id]) FROM [dbo].[Egg]
GO
SELECT TOP (1) [Id], [Egg] FROM [dbo].[Hen] WHERE [Id] = ?
-- 1
GO
SELECT k.name, k.is_not_trusted FROM sys.foreign_keys AS k
WHERE k.parent_object_id = OBJECT_ID(?) AND k.referenced_object_id = OBJECT_ID(?)
  AND k.is_disabled = 0
-- [dbo].[Egg], [dbo].[Hen]
GO
SELECT k.name, k.is_not_trusted FROM sys.foreign_keys AS k
WHERE k.parent_object_id = OBJECT_ID(?) AND k.referenced_object_id = OBJECT_ID(?)
  AND k.is_disabled = 0
-- [dbo].[Hen], [dbo].[Egg]
GO
ALTER TABLE [dbo].[Egg] NOCHECK CONSTRAINT [FK__3B75D760]
GO
ALTER TABLE [dbo].[Hen] NOCHECK CONSTRAINT [FK__3B75D760]
GO
SET IDENTITY_INSERT [dbo].[Egg] ON;
INSERT INTO [dbo].[Egg] ([Id], [Hen]) VALUES (?, ?);
SET IDENTITY_INSERT [dbo].[Egg] OFF;
-- 1, 1
GO
SET IDENTITY_INSERT [dbo].[Hen] ON;
INSERT INTO [dbo].[Hen] ([Id], [Egg]) VALUES (?, ?);
SET IDENTITY_INSERT [dbo].[Hen] OFF;
-- 1, 1
GO
ALTER TABLE [dbo].[Egg] WITH CHECK CHECK CONSTRAINT [FK__3B75D760]
GO
ALTER TABLE [dbo].[Hen] WITH CHECK CHECK CONSTRAINT [FK__3B75D760]
GO
SELECT TOP (1) [Id], [Hen] FROM [dbo].[Egg] WHERE [Id] = ?
-- 1
GO
SELECT * FROM [dbo].[Plot] WHERE 1 = 0
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 1
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Plot]
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 0
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Plot]
GO
DECLARE @inserted TABLE (k1 decimal(9, 2));
INSERT INTO [dbo].[Plot] ([Area]) OUTPUT INSERTED.[Area] INTO @inserted VALUES (?);
DECLARE @k1 decimal(9, 2) = (SELECT k1 FROM @inserted);
SELECT TOP (1) [Area], CAST([Shape] AS nvarchar(max)) FROM [dbo].[Plot] WHERE ([Area] = @k1 OR [Area] IS NULL AND @k1 IS NULL);
-- 1.00
GO
SELECT * FROM [dbo].[Word] WHERE 1 = 0
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 1
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Word]
GO
SELECT c.name FROM sys.columns AS c WHERE c.object_id = OBJECT_ID(?)
  AND c.collation_name <> CAST(DATABASEPROPERTYEX(DB_NAME(), 'Collation') AS nvarchar(128))
-- [dbo].[Word]
GO
SELECT TOP (100000) [Text] FROM [dbo].[Word] WHERE [Text] = ?
-- λ
GO
INSERT INTO [dbo].[Word] ([Text]) VALUES (?);
-- λ
GO
SELECT TOP (100001) [Text] FROM [dbo].[Word] WHERE [Text] = ?
-- λ
GO
SELECT * FROM [dbo].[Guarded] WHERE 1 = 0
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 1
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Guarded]
GO
SELECT MAX([Id]) FROM [dbo].[Guarded]
GO
INSERT INTO [dbo].[Guarded] DEFAULT VALUES;
GO
SELECT TOP (2) [Id] FROM [dbo].[Guarded] WHERE 1 = 1
