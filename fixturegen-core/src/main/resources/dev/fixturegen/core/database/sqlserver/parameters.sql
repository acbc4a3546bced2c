-- Parameter 0 is a scalar function's result. Only the definition tells which parameters have defaults.
SELECT s.name AS schema_name, o.name AS routine_name,
    CASE WHEN o.type IN ('P', 'PC') THEN 'PROCEDURE' ELSE 'FUNCTION' END AS routine_kind,
    p.name AS parameter_name,
    CASE WHEN p.parameter_id = 0 THEN 'RESULT' WHEN p.is_output = 1 THEN 'INOUT' ELSE 'IN' END AS parameter_mode,
    COALESCE(b.name, t.name) AS type_name,
    p.max_length AS type_length, p.precision AS type_precision, p.scale AS type_scale,
    CASE WHEN p.parameter_id = 1 THEN m.definition END AS definition
FROM sys.objects AS o
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
LEFT JOIN sys.sql_modules AS m ON m.object_id = o.object_id
LEFT JOIN sys.parameters AS p ON p.object_id = o.object_id
LEFT JOIN sys.types AS t ON t.user_type_id = p.user_type_id
LEFT JOIN sys.types AS b ON b.user_type_id = p.system_type_id
WHERE s.name IN (?) AND o.type IN ('P', 'PC', 'FN', 'FS', 'IF', 'TF', 'FT') AND o.is_ms_shipped = 0
ORDER BY o.object_id, p.parameter_id
