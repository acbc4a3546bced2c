-- The definition is NULL for a user without the permission VIEW DEFINITION.
SELECT s.name AS schema_name, o.name AS table_name, k.name AS check_name, k.definition AS definition
FROM sys.check_constraints AS k
JOIN sys.objects AS o ON o.object_id = k.parent_object_id
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
WHERE s.name IN (?) AND o.type = 'U' AND k.is_disabled = 0
ORDER BY k.object_id
