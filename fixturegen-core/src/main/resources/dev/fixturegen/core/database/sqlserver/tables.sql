SELECT s.name AS schema_name, o.name AS table_name,
    CASE WHEN o.type = 'V' THEN 1 ELSE 0 END AS is_view,
    CASE WHEN o.object_id IN (SELECT k.parent_object_id FROM sys.objects AS k WHERE k.type = 'EC')
        THEN 1 ELSE 0 END AS has_edge_constraint,
    m.definition AS definition
FROM sys.objects AS o
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
LEFT JOIN sys.sql_modules AS m ON m.object_id = o.object_id
WHERE s.name IN (?) AND o.type IN ('U', 'V') AND o.is_ms_shipped = 0
ORDER BY s.name, o.name
