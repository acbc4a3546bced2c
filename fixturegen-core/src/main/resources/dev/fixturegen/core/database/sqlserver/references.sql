SELECT s.name AS schema_name, o.name AS table_name, f.name AS key_name, c.name AS column_name,
    ps.name AS parent_schema, p.name AS parent_table, pc.name AS parent_column,
    f.delete_referential_action_desc AS on_delete, f.update_referential_action_desc AS on_update,
    f.is_disabled AS is_disabled
FROM sys.foreign_keys AS f
JOIN sys.foreign_key_columns AS k ON k.constraint_object_id = f.object_id
JOIN sys.objects AS o ON o.object_id = k.parent_object_id
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
JOIN sys.columns AS c ON c.object_id = k.parent_object_id AND c.column_id = k.parent_column_id
JOIN sys.objects AS p ON p.object_id = k.referenced_object_id
JOIN sys.schemas AS ps ON ps.schema_id = p.schema_id
JOIN sys.columns AS pc ON pc.object_id = k.referenced_object_id AND pc.column_id = k.referenced_column_id
WHERE s.name IN (?)
ORDER BY f.object_id, k.constraint_column_id
