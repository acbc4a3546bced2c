SELECT * FROM [dbo].[Card] WHERE 1 = 0
GO
SELECT [Id], CONVERT(nvarchar(40), [Made], 126), CAST([Photo] AS varbinary(max)), CONVERT(nvarchar(40), [Rate], 3), LOWER(CAST([Guid] AS nvarchar(max))), CAST([Spot] AS varbinary(max)), CAST([Version] AS varbinary(max)) FROM [dbo].[Card] WHERE [Id] IN (?)
-- 7
GO
SELECT [Id], CONVERT(nvarchar(40), [Made], 126), CAST([Photo] AS varbinary(max)), CONVERT(nvarchar(40), [Rate], 3), LOWER(CAST([Guid] AS nvarchar(max))), CAST([Spot] AS varbinary(max)), CAST([Version] AS varbinary(max)) FROM [dbo].[Card] WITH (READCOMMITTEDLOCK) WHERE [Id] IN (?)
-- 7
GO
SELECT [Id], CONVERT(nvarchar(40), [Made], 126), CAST([Photo] AS varbinary(max)), CONVERT(nvarchar(40), [Rate], 3), LOWER(CAST([Guid] AS nvarchar(max))), CAST([Spot] AS varbinary(max)), CAST([Version] AS varbinary(max)) FROM [dbo].[Card] WITH (XLOCK, ROWLOCK) WHERE [Id] IN (?)
-- 7
GO
SELECT [Id], CONVERT(nvarchar(40), [Made], 126), CAST([Photo] AS varbinary(max)), CONVERT(nvarchar(40), [Rate], 3), LOWER(CAST([Guid] AS nvarchar(max))), CAST([Spot] AS varbinary(max)), CAST([Version] AS varbinary(max)) FROM [dbo].[Card] WITH (TABLOCKX, HOLDLOCK) WHERE [Id] IN (?)
-- 7
GO
SET IDENTITY_INSERT [dbo].[Card] ON;
INSERT INTO [dbo].[Card] ([Id], [Made], [Photo], [Rate], [Guid], [Spot]) VALUES (?, CAST(CAST(? AS datetime2) AS datetime), ?, CAST(? AS float), ?, ?);
SET IDENTITY_INSERT [dbo].[Card] OFF;
-- 7, 2058-03-12T10:00:00.003, 0x0A, 1.1e0, NULL as NVARCHAR, 0xE6100000
GO
UPDATE [dbo].[Card] SET [Made] = CAST(CAST(? AS datetime2) AS datetime) WHERE [Id] IN (?)
-- 2058-03-12T10:00:00.003, 7
GO
DELETE FROM [dbo].[Card] WHERE [Id] IN (?)
-- 7
GO
SELECT * FROM [dbo].[Note] WHERE 1 = 0
GO
SELECT [Card], CAST([Tag] AS nvarchar(max)), CONVERT(nvarchar(40), [Seen], 126), CAST([Body] AS nvarchar(max)), CAST([Node] AS varbinary(max)) FROM [dbo].[Note] WHERE (([Card] = ? AND CAST(CAST([Tag] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CONVERT(nvarchar(40), [Seen], 126) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CAST([Body] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST([Node] AS varbinary(max)) + 0x01 = CAST(? AS varbinary(max)) + 0x01))
-- 7, a , 2058-03-12T10:00:00+02:00, <a/>, 0x58
GO
SELECT [Card], CAST([Tag] AS nvarchar(max)), CONVERT(nvarchar(40), [Seen], 126), CAST([Body] AS nvarchar(max)), CAST([Node] AS varbinary(max)) FROM [dbo].[Note] WITH (READCOMMITTEDLOCK) WHERE (([Card] = ? AND CAST(CAST([Tag] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CONVERT(nvarchar(40), [Seen], 126) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CAST([Body] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST([Node] AS varbinary(max)) + 0x01 = CAST(? AS varbinary(max)) + 0x01))
-- 7, a , 2058-03-12T10:00:00+02:00, <a/>, 0x58
GO
SELECT [Card], CAST([Tag] AS nvarchar(max)), CONVERT(nvarchar(40), [Seen], 126), CAST([Body] AS nvarchar(max)), CAST([Node] AS varbinary(max)) FROM [dbo].[Note] WITH (XLOCK, ROWLOCK) WHERE (([Card] = ? AND CAST(CAST([Tag] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CONVERT(nvarchar(40), [Seen], 126) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CAST([Body] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST([Node] AS varbinary(max)) + 0x01 = CAST(? AS varbinary(max)) + 0x01))
-- 7, a , 2058-03-12T10:00:00+02:00, <a/>, 0x58
GO
SELECT [Card], CAST([Tag] AS nvarchar(max)), CONVERT(nvarchar(40), [Seen], 126), CAST([Body] AS nvarchar(max)), CAST([Node] AS varbinary(max)) FROM [dbo].[Note] WITH (TABLOCKX, HOLDLOCK) WHERE (([Card] = ? AND CAST(CAST([Tag] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CONVERT(nvarchar(40), [Seen], 126) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CAST([Body] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST([Node] AS varbinary(max)) + 0x01 = CAST(? AS varbinary(max)) + 0x01))
-- 7, a , 2058-03-12T10:00:00+02:00, <a/>, 0x58
GO
INSERT INTO [dbo].[Note] ([Card], [Tag], [Seen], [Body], [Node]) VALUES (?, ?, CAST(? AS datetimeoffset), CONVERT(xml, ?, 1), ?);
-- 7, a , 2058-03-12T10:00:00+02:00, <a/>, 0x58
GO
UPDATE TOP (1) [dbo].[Note] SET [Tag] = ? WHERE (([Card] = ? AND CAST(CAST([Tag] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CONVERT(nvarchar(40), [Seen], 126) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CAST([Body] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST([Node] AS varbinary(max)) + 0x01 = CAST(? AS varbinary(max)) + 0x01))
-- a , 7, a , 2058-03-12T10:00:00+02:00, <a/>, 0x58
GO
DELETE TOP (1) FROM [dbo].[Note] WHERE (([Card] = ? AND CAST(CAST([Tag] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CONVERT(nvarchar(40), [Seen], 126) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST(CAST([Body] AS nvarchar(max)) AS varbinary(max)) + 0x01 = CAST(CAST(? AS nvarchar(max)) AS varbinary(max)) + 0x01 AND CAST([Node] AS varbinary(max)) + 0x01 = CAST(? AS varbinary(max)) + 0x01))
-- 7, a , 2058-03-12T10:00:00+02:00, <a/>, 0x58
GO
SELECT c.[Card], CAST(c.[Tag] AS nvarchar(max)), CONVERT(nvarchar(40), c.[Seen], 126), CAST(c.[Body] AS nvarchar(max)), CAST(c.[Node] AS varbinary(max)), p.[Id] FROM [dbo].[Note] c WITH (READCOMMITTEDLOCK) JOIN [dbo].[Card] p ON c.[Card] = p.[Id] WHERE p.[Id] IN (?)
-- 7
GO
SELECT TOP (10) [Id] FROM [dbo].[Card] WHERE 1 = 1
GO
SELECT @@LOCK_TIMEOUT
GO
SET LOCK_TIMEOUT 20000
GO
SET LOCK_TIMEOUT -1
GO
SELECT CONCAT(@@SERVERNAME, ' ', d.name, ' ', CONVERT(nvarchar(30), d.create_date, 126)) FROM sys.databases AS d WHERE d.name = DB_NAME()
GO
DECLARE @result int; EXEC @result = sys.sp_getapplock @Resource = N'fixturegen', @LockOwner = 'Session', @LockMode = 'Exclusive', @LockTimeout = 0; SELECT @result;
GO
DECLARE @result int; EXEC @result = sys.sp_getapplock @Resource = N'fixturegen', @LockOwner = 'Session', @LockMode = 'Exclusive'; SELECT @result;
GO
EXEC sys.sp_releaseapplock @Resource = N'fixturegen', @LockOwner = 'Session';
GO
SELECT CONCAT(s.session_id, ' ', CONVERT(nvarchar(30), s.last_request_start_time, 126), ' ',
  CASE WHEN s.status <> 'sleeping' THEN NEWID() END)
FROM sys.dm_exec_sessions AS s
WHERE s.is_user_process = 1 AND s.database_id = DB_ID() AND s.session_id <> @@SPID
UNION ALL
SELECT CAST(NEWID() AS nvarchar(36))
WHERE CASE WHEN SERVERPROPERTY('EngineEdition') = 5
  THEN HAS_PERMS_BY_NAME(DB_NAME(), 'DATABASE', 'VIEW DATABASE STATE')
  ELSE HAS_PERMS_BY_NAME(NULL, NULL, 'VIEW SERVER STATE') END = 0
ORDER BY 1
GO
SELECT XACT_STATE()
GO
IF @@TRANCOUNT > 0 ROLLBACK TRANSACTION
GO
SELECT m.definition FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
JOIN sys.sql_modules AS m ON m.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_disabled = 0 AND e.type_desc = ?
-- [dbo].[Card], INSERT
