-- Included and partitioning columns have key_ordinal 0.
SELECT s.name AS schema_name, o.name AS table_name, i.name AS key_name, i.is_primary_key AS is_primary,
    c.name AS column_name, i.filter_definition AS predicate
FROM sys.indexes AS i
JOIN sys.objects AS o ON o.object_id = i.object_id
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
JOIN sys.index_columns AS k ON k.object_id = i.object_id AND k.index_id = i.index_id
JOIN sys.columns AS c ON c.object_id = k.object_id AND c.column_id = k.column_id
WHERE s.name IN (?) AND o.type = 'U' AND i.is_unique = 1 AND i.is_disabled = 0
    AND i.is_hypothetical = 0 AND k.key_ordinal > 0
ORDER BY i.object_id, i.index_id, k.key_ordinal
