-- A key to a partitioned table has a hidden copy for each partition, which is left out.
-- Through JSON, a column that came with version 18 is NULL on an older server.
SELECT n.nspname AS schema_name, c.relname AS table_name, f.conname AS key_name, a.attname AS column_name,
    pn.nspname AS parent_schema, p.relname AS parent_table, pa.attname AS parent_column,
    CASE f.confdeltype WHEN 'c' THEN 'CASCADE' WHEN 'n' THEN 'SET NULL' WHEN 'd' THEN 'SET DEFAULT' ELSE 'NO ACTION' END AS on_delete,
    CASE f.confupdtype WHEN 'c' THEN 'CASCADE' WHEN 'n' THEN 'SET NULL' WHEN 'd' THEN 'SET DEFAULT' ELSE 'NO ACTION' END AS on_update,
    f.condeferrable AS is_deferrable,
    to_jsonb(f) ->> 'conenforced' = 'false' AS is_disabled, to_jsonb(f) ->> 'conperiod' AS is_period
FROM pg_constraint f
JOIN pg_class c ON c.oid = f.conrelid
JOIN pg_namespace n ON n.oid = c.relnamespace
JOIN pg_class p ON p.oid = f.confrelid
JOIN pg_namespace pn ON pn.oid = p.relnamespace
CROSS JOIN unnest(f.conkey, f.confkey) WITH ORDINALITY AS k (own, parent, place)
JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = k.own
JOIN pg_attribute pa ON pa.attrelid = p.oid AND pa.attnum = k.parent
WHERE n.nspname IN (?) AND f.contype = 'f' AND f.conparentid = 0
ORDER BY f.oid, k.place
