SELECT nspname AS schema_name, nspname !~ '^pg_' AND nspname <> 'information_schema' AS is_wanted
FROM pg_namespace
ORDER BY nspname
