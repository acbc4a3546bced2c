SELECT * FROM [dbo].[Shop] WHERE 1 = 0
GO
SELECT * FROM [dbo].[Sale] WHERE 1 = 0
GO
SELECT COUNT(*) FROM [dbo].[Shop] t0 WHERE RTRIM(CAST(t0.[Code] AS nvarchar(max))) LIKE ? ESCAPE '!' AND EXISTS (SELECT 1 FROM [dbo].[Sale] t1 WHERE t1.[Shop] = t0.[Id] AND t1.[Price] BETWEEN ? AND ?)
-- ![a]%, 1.0000, 10.0000
GO
SELECT t0.[Price], t1.[Name] FROM [dbo].[Sale] t0 JOIN [dbo].[Shop] t1 ON t1.[Id] = t0.[Shop] WHERE (NOT ((t1.[Name] = ? OR t1.[Name] = ?)) OR t1.[Name] IS NULL) ORDER BY CASE WHEN t1.[Name] IS NULL THEN 1 ELSE 0 END DESC, t1.[Name] DESC, t0.[Id]
-- a, b
GO
SELECT * FROM [dbo].[Memo] WHERE 1 = 0
GO
SELECT t0.[Body] FROM [dbo].[Memo] t0 WHERE CAST(t0.[Body] AS nvarchar(max)) BETWEEN ? AND ? AND CAST(CAST(t0.[Photo] AS varbinary(max)) AS nvarchar(max)) LIKE ? ESCAPE '!' AND CONVERT(nvarchar(max), t0.[Made], 121) LIKE ? ESCAPE '!' ORDER BY CASE WHEN t0.[Form] IS NULL THEN 1 ELSE 0 END, CAST(t0.[Form] AS nvarchar(max)), CASE WHEN t0.[Photo] IS NULL THEN 1 ELSE 0 END, CAST(t0.[Photo] AS varbinary(max)), t0.[Id]
-- a, b, %a%, 2058-03-%
GO
SELECT [dbo].[Fee](?, DEFAULT)
-- 10.00
GO
DECLARE @result int; DECLARE @argument0 nvarchar(max) = ?; DECLARE @argument2 decimal(9,2) = ?; EXEC @result = [dbo].[Settle] @argument0, DEFAULT, @argument2 OUTPUT; SELECT @argument2, @result
-- a, NULL as NVARCHAR
GO
DECLARE @result int; DECLARE @argument1 sql_variant = ?; DECLARE @argument2 hierarchyid = ?; EXEC @result = [dbo].[Tag] DEFAULT, @argument1, @argument2 OUTPUT; SELECT CAST(@argument2 AS nvarchar(max)), @result
-- b, NULL as NVARCHAR
GO
SELECT * FROM [dbo].[Tops](?)
-- 1
GO
SELECT CAST([dbo].[Whereabouts]() AS nvarchar(max))
GO
SELECT m.definition FROM sys.sql_modules AS m JOIN sys.objects AS o ON o.object_id = m.object_id WHERE o.name = ?
-- Settle
