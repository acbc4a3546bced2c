-- MariaDB shows a default as SQL, and MySQL shows a literal one without its quotes.
SELECT table_schema AS schema_name, table_name AS table_name, column_name AS column_name,
    column_type AS column_type,
    is_nullable = 'YES' AS is_nullable,
    CASE
        WHEN generation_expression IN ('ROW START', 'ROW END') THEN 'SYSTEM'
        WHEN generation_expression <> '' THEN 'COMPUTED'
        WHEN extra LIKE '%auto_increment%' THEN 'IDENTITY'
        ELSE 'NONE'
    END AS generation,
    CASE
        WHEN generation_expression <> '' THEN generation_expression
        WHEN VERSION() LIKE '%MariaDB%' OR extra LIKE '%DEFAULT_GENERATED%' OR numeric_precision IS NOT NULL
            OR column_default LIKE 'CURRENT_TIMESTAMP%' THEN column_default
        ELSE QUOTE(column_default)
    END AS expression
FROM information_schema.columns
WHERE table_schema IN (?)
ORDER BY table_schema, table_name, ordinal_position
