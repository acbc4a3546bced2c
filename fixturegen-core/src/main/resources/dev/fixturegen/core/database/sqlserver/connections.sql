SELECT s.name AS schema_name, o.name AS table_name, k.name AS constraint_name,
    fs.name AS from_schema, f.name AS from_table, ts.name AS to_schema, t.name AS to_table
FROM sys.edge_constraint_clauses AS c
JOIN sys.objects AS k ON k.object_id = c.object_id
JOIN sys.objects AS o ON o.object_id = k.parent_object_id
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
JOIN sys.objects AS f ON f.object_id = c.from_object_id
JOIN sys.schemas AS fs ON fs.schema_id = f.schema_id
JOIN sys.objects AS t ON t.object_id = c.to_object_id
JOIN sys.schemas AS ts ON ts.schema_id = t.schema_id
WHERE s.name IN (?)
ORDER BY c.object_id, c.clause_number
