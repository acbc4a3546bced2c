-- An alias type gives way to its base type. A CLR type, whose system_type_id is 240, has none.
-- Only a persisted formula can be declared NOT NULL: for another, the server merely infers it.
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
WHERE s.name IN (?) AND o.type IN ('U', 'V') AND o.is_ms_shipped = 0
ORDER BY c.object_id, c.column_id
