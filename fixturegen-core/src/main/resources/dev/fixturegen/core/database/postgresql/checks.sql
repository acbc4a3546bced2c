SELECT n.nspname AS schema_name, c.relname AS table_name, k.conname AS check_name,
    pg_get_expr(k.conbin, k.conrelid) AS definition
FROM pg_constraint k
JOIN pg_class c ON c.oid = k.conrelid
JOIN pg_namespace n ON n.oid = c.relnamespace
WHERE n.nspname IN (?) AND k.contype = 'c' AND (k.convalidated OR pg_get_constraintdef(k.oid) NOT LIKE '% NOT ENFORCED')
ORDER BY k.conname
