-- Both values are of the type sql_variant.
SELECT s.name AS schema_name, q.name AS sequence_name,
    CAST(q.start_value AS decimal(38, 0)) AS start_value, CAST(q.increment AS decimal(38, 0)) AS step
FROM sys.sequences AS q
JOIN sys.schemas AS s ON s.schema_id = q.schema_id
WHERE s.name IN (?)
ORDER BY q.object_id
