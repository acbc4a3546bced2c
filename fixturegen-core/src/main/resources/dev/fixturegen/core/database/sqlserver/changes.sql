-- ALTER moves an object's modify_date, and so does creating or altering an index on it.
SELECT o.object_id AS object_id, o.schema_id AS schema_id, o.name AS object_name, o.modify_date AS modify_date
FROM sys.objects AS o
WHERE o.is_ms_shipped = 0
ORDER BY o.object_id
