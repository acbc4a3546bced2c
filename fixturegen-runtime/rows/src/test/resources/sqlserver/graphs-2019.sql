SELECT * FROM [dbo].[Person] WHERE 1 = 0
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 1
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Person]
GO
DECLARE @inserted TABLE (k1 bigint);
INSERT INTO [dbo].[Person] OUTPUT INSERTED.[Id] INTO @inserted DEFAULT VALUES;
DECLARE @k1 bigint = (SELECT k1 FROM @inserted);
SELECT TOP (1) $node_id, [Id] FROM [dbo].[Person] WHERE [Id] = @k1;
GO
SELECT * FROM [dbo].[Knows] WHERE 1 = 0
GO
SELECT COUNT(*) FROM sys.triggers AS t
JOIN sys.trigger_events AS e ON e.object_id = t.object_id
WHERE t.parent_id = OBJECT_ID(?) AND t.is_instead_of_trigger = 1
  AND t.is_disabled = 0 AND e.type_desc = 'INSERT'
-- [dbo].[Knows]
GO
DECLARE @inserted TABLE (k1 nvarchar(1000));
INSERT INTO [dbo].[Knows] ($from_id, $to_id) OUTPUT INSERTED.$edge_id INTO @inserted VALUES (?, ?);
DECLARE @k1 nvarchar(1000) = (SELECT k1 FROM @inserted);
SELECT TOP (1) $edge_id, $from_id, $to_id FROM [dbo].[Knows] WHERE $edge_id = @k1;
-- {node}, {node}
