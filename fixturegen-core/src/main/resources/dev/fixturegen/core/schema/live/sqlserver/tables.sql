SELECT s.name AS schema_name, o.name AS table_name,
    CASE WHEN o.type = 'V' THEN 1 ELSE 0 END AS is_view,
    m.definition AS definition
FROM sys.objects AS o
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
LEFT JOIN sys.sql_modules AS m ON m.object_id = o.object_id
WHERE s.name IN (?) AND o.type IN ('U', 'V') AND o.is_ms_shipped = 0
ORDER BY s.name, o.name
