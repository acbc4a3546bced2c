SELECT n.nspname AS schema_name, c.relname AS table_name, x.relname AS key_name, i.indisprimary AS is_primary,
    a.attname AS column_name,
    CASE WHEN a.attname IS NULL THEN pg_get_indexdef(i.indexrelid, k.place::int, FALSE) END AS expression,
    pg_get_expr(i.indpred, i.indrelid) AS predicate
FROM pg_index i
JOIN pg_class x ON x.oid = i.indexrelid
JOIN pg_class c ON c.oid = i.indrelid
JOIN pg_namespace n ON n.oid = c.relnamespace
CROSS JOIN unnest(i.indkey::int2[]) WITH ORDINALITY AS k (attnum, place)
LEFT JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = k.attnum
WHERE n.nspname IN (?) AND i.indisunique AND k.place <= i.indnkeyatts
ORDER BY i.indexrelid, k.place
