SELECT n.nspname AS schema_name, c.relname AS table_name, a.attname AS column_name,
    format_type(a.atttypid, a.atttypmod) AS column_type,
    NOT a.attnotnull AS is_nullable,
    CASE
        WHEN a.attgenerated <> '' THEN 'COMPUTED'
        WHEN a.attidentity = 'a' THEN 'IDENTITY_ALWAYS'
        WHEN a.attidentity = 'd' THEN 'IDENTITY'
        ELSE 'NONE'
    END AS generation,
    pg_get_expr(d.adbin, d.adrelid) AS expression
FROM pg_attribute a
JOIN pg_class c ON c.oid = a.attrelid
JOIN pg_namespace n ON n.oid = c.relnamespace
LEFT JOIN pg_attrdef d ON d.adrelid = a.attrelid AND d.adnum = a.attnum
WHERE n.nspname IN (?) AND c.relkind IN ('r', 'p', 'f', 'v', 'm') AND a.attnum > 0 AND NOT a.attisdropped
ORDER BY a.attrelid, a.attnum
