SELECT s.name AS schema_name,
    CASE WHEN s.schema_id < 16384 AND s.name NOT IN ('sys', 'INFORMATION_SCHEMA') THEN 1 ELSE 0 END AS is_wanted
FROM sys.schemas AS s
ORDER BY s.name
GO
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
WHERE s.name IN (?, ?)
ORDER BY f.object_id, k.constraint_column_id
GO
SELECT s.name AS schema_name, o.name AS table_name, c.name AS column_name,
    COALESCE(b.name, t.name, 'unknown') AS type_name,
    c.max_length AS type_length, c.precision AS type_precision, c.scale AS type_scale,
    CASE WHEN f.is_persisted = 0 THEN 1 ELSE c.is_nullable END AS is_nullable, c.is_column_set AS is_column_set,
    CASE
        WHEN c.is_computed = 1 THEN 'COMPUTED'
        WHEN c.is_identity = 1 THEN 'IDENTITY_ALWAYS'
        WHEN c.generated_always_type <> 0 THEN 'SYSTEM'
        ELSE 'NONE'
    END AS generation,
    COALESCE(f.definition, d.definition) AS expression,
    CASE WHEN c.is_computed = 1 OR c.default_object_id <> 0 THEN 1 ELSE 0 END AS has_expression,
    bound.definition AS bound_default,
    r.name AS rule_name,
    rm.definition AS bound_rule
FROM sys.columns AS c
JOIN sys.objects AS o ON o.object_id = c.object_id
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
LEFT JOIN sys.types AS t ON t.user_type_id = c.user_type_id
LEFT JOIN sys.types AS b ON b.user_type_id = c.system_type_id
LEFT JOIN sys.computed_columns AS f ON f.object_id = c.object_id AND f.column_id = c.column_id
LEFT JOIN sys.default_constraints AS d ON d.object_id = c.default_object_id
LEFT JOIN sys.sql_modules AS bound ON bound.object_id = c.default_object_id
LEFT JOIN sys.objects AS r ON r.object_id = c.rule_object_id
LEFT JOIN sys.sql_modules AS rm ON rm.object_id = c.rule_object_id
WHERE s.name IN (?, ?) AND o.type IN ('U', 'V') AND o.is_ms_shipped = 0
ORDER BY c.object_id, c.column_id
GO
SELECT s.name AS schema_name, o.name AS table_name, k.name AS check_name, k.definition AS definition
FROM sys.check_constraints AS k
JOIN sys.objects AS o ON o.object_id = k.parent_object_id
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
WHERE s.name IN (?, ?) AND o.type = 'U' AND k.is_disabled = 0
ORDER BY k.object_id
GO
SELECT s.name AS schema_name, o.name AS table_name,
    CASE WHEN o.type = 'V' THEN 1 ELSE 0 END AS is_view,
    CASE WHEN o.object_id IN (SELECT k.parent_object_id FROM sys.objects AS k WHERE k.type = 'EC')
        THEN 1 ELSE 0 END AS has_edge_constraint,
    m.definition AS definition
FROM sys.objects AS o
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
LEFT JOIN sys.sql_modules AS m ON m.object_id = o.object_id
WHERE s.name IN (?, ?) AND o.type IN ('U', 'V') AND o.is_ms_shipped = 0
ORDER BY s.name, o.name
GO
SELECT s.name AS schema_name, q.name AS sequence_name,
    CAST(q.start_value AS decimal(38, 0)) AS start_value, CAST(q.increment AS decimal(38, 0)) AS step
FROM sys.sequences AS q
JOIN sys.schemas AS s ON s.schema_id = q.schema_id
WHERE s.name IN (?, ?)
ORDER BY q.object_id
GO
SELECT s.name AS schema_name, o.name AS table_name, i.name AS key_name, i.is_primary_key AS is_primary,
    c.name AS column_name, i.filter_definition AS predicate
FROM sys.indexes AS i
JOIN sys.objects AS o ON o.object_id = i.object_id
JOIN sys.schemas AS s ON s.schema_id = o.schema_id
JOIN sys.index_columns AS k ON k.object_id = i.object_id AND k.index_id = i.index_id
JOIN sys.columns AS c ON c.object_id = k.object_id AND c.column_id = k.column_id
WHERE s.name IN (?, ?) AND o.type = 'U' AND i.is_unique = 1 AND i.is_disabled = 0
    AND i.is_hypothetical = 0 AND k.key_ordinal > 0
ORDER BY i.object_id, i.index_id, k.key_ordinal
GO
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
WHERE s.name IN (?, ?) AND o.type IN ('P', 'PC', 'FN', 'FS', 'IF', 'TF', 'FT') AND o.is_ms_shipped = 0
ORDER BY o.object_id, p.parameter_id
GO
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
WHERE s.name IN (?, ?)
ORDER BY c.object_id, c.clause_number
GO
SELECT o.object_id AS object_id, o.schema_id AS schema_id, o.name AS object_name, o.modify_date AS modify_date
FROM sys.objects AS o
WHERE o.is_ms_shipped = 0
ORDER BY o.object_id
